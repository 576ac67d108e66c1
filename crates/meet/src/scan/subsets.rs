//! Sets of at most seven tiles, as seven bits.

pub(super) const MOST_TILES: usize = 7;
pub(super) const SETS: usize = 1 << MOST_TILES;

/// A short list of sets.
#[derive(Clone, Copy)]
struct Sets {
    items: [u8; 35],
    len: u8,
}

static SUBSETS: [[Sets; MOST_TILES + 1]; SETS] = {
    let mut all = [[Sets { items: [0; 35], len: 0 }; MOST_TILES + 1]; SETS];
    let mut pair = 0;
    while pair < SETS * SETS {
        let set = pair / SETS;
        let part = pair % SETS;
        if part & set == part {
            let list = &mut all[set][part.count_ones() as usize];
            list.items[list.len as usize] = part as u8;
            list.len += 1;
        }
        pair += 1;
    }
    all
};

/// There are just 64 sets of up to three tiles, so each can have a bit of a word.
static PLACES: [u8; SETS] = {
    let mut places = [0; SETS];
    let mut set = 0;
    let mut next = 0;
    while set < SETS {
        if set.count_ones() <= 3 {
            places[set] = next;
            next += 1;
        }
        set += 1;
    }
    places
};

/// The subsets of `set` with `size` tiles. Those without its last tile come first.
#[inline]
pub(super) fn subsets(set: usize, size: usize) -> impl ExactSizeIterator<Item = usize> {
    let Sets { items, len } = &SUBSETS[set][size];
    items[..usize::from(*len)].iter().map(|&set| usize::from(set) % SETS)
}

/// A number below 64 for a set of up to three tiles.
#[inline]
pub(super) fn place(set: usize) -> usize {
    usize::from(PLACES[set % SETS]) % 64
}

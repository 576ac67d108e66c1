//! Sets of at most six tiles, as six bits.

pub(super) const MOST_TILES: usize = 6;
pub(super) const SETS: usize = 1 << MOST_TILES;

/// A short list of sets.
#[derive(Clone, Copy)]
struct Sets {
    items: [u8; 20],
    len: usize,
}

static SUBSETS: [[Sets; MOST_TILES + 1]; SETS] = {
    let mut all = [[Sets { items: [0; 20], len: 0 }; MOST_TILES + 1]; SETS];
    let mut pair = 0;
    while pair < SETS * SETS {
        let (set, part) = (pair / SETS, pair % SETS);
        if part & set == part {
            let list = &mut all[set][part.count_ones() as usize];
            list.items[list.len] = part as u8;
            list.len += 1;
        }
        pair += 1;
    }
    all
};

/// The subsets of `set` with `size` tiles. Those without its last tile come first.
#[inline]
pub(super) fn subsets(set: usize, size: usize) -> impl ExactSizeIterator<Item = usize> {
    let Sets { items, len } = &SUBSETS[set][size];
    items[..*len].iter().map(|&set| usize::from(set) % SETS)
}

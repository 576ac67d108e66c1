//! How much is worked out before a search.

/// Up to how many tiles a set gets its forms, and a filter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Plan {
    pub(super) stored: usize,
    pub(super) filtered: usize,
}

impl Plan {
    /// The plan for sets of `size` tiles, on the way to sets of `largest`.
    pub(super) fn new(size: usize, largest: usize) -> Self {
        // Looking ahead in a large bag would fill the memory before a small solution is found.
        let planned = size.max(if largest <= 9 { largest } else { 7 });
        // The small side of every split needs its forms.
        let stored = (planned / 2).max(1);
        // A filter for one more tile is made from those. It pays if each such set is asked often,
        // and has few enough values to stay in the cache.
        let pays = (4..10).contains(&planned);
        Self { stored, filtered: stored + usize::from(pays) }
    }
}

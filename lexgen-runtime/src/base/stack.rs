//! A list whose storage the lexer chooses, so that a lexer that needs none carries none.

use arrayvec::ArrayVec;

/// The few operations that the driver needs of a list.
pub trait Stack<T> {
    /// The items, the oldest first.
    fn items(&self) -> &[T];
    /// The items, to change.
    fn items_mut(&mut self) -> &mut [T];
    /// Adds `item` if there is room, and says whether there was.
    fn push_if_room(&mut self, item: T) -> bool;
    /// Drops all but the first `len` items.
    fn keep(&mut self, len: usize);

    /// Replaces the items. Unlike an assignment, this does not copy the room that they leave.
    #[inline(always)]
    fn copy_from(&mut self, items: &[T])
    where
        T: Copy,
    {
        self.keep(0);
        for &item in items {
            self.push_if_room(item);
        }
    }
}

impl<T, const N: usize> Stack<T> for ArrayVec<T, N> {
    #[inline]
    fn items(&self) -> &[T] {
        self
    }

    fn items_mut(&mut self) -> &mut [T] {
        self
    }

    #[inline]
    fn push_if_room(&mut self, item: T) -> bool {
        self.try_push(item).is_ok()
    }

    #[inline]
    fn keep(&mut self, len: usize) {
        self.truncate(len);
    }
}

#[cfg(feature = "alloc")]
impl<T> Stack<T> for alloc::vec::Vec<T> {
    fn items(&self) -> &[T] {
        self
    }

    fn items_mut(&mut self) -> &mut [T] {
        self
    }

    fn push_if_room(&mut self, item: T) -> bool {
        self.push(item);
        true
    }

    fn keep(&mut self, len: usize) {
        self.truncate(len);
    }
}

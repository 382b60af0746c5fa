/// Word `index` of the reflected binary Gray code, from 0.
pub(crate) fn reflected(index: u32) -> u32 {
    index ^ (index >> 1)
}

//! The lengths at the start of a page of delta-encoded strings, which the library would believe.
//!
//! A run of them has a header, and then blocks. A block has its least difference, a width in bits
//! for each of its miniblocks, and then those, each a fixed count of differences above the least.

use super::thrift::varint;

/// The lengths that `bytes` start with, unless they are more than `most`, and the bytes after them.
pub(super) fn lengths(bytes: &[u8], most: usize) -> Option<(Vec<i32>, &[u8])> {
    let (block_size, rest) = varint(bytes)?;
    let (miniblocks, rest) = varint(rest)?;
    let (count, rest) = varint(rest)?;
    let (mut length, mut rest) = zigzag(rest)?;
    let count = usize::try_from(count).ok().filter(|&count| count <= most)?;
    let size =
        usize::try_from(block_size.checked_div(miniblocks)?).ok().filter(|&size| size > 0)?;
    let mut all = vec![length; count.min(1)];
    while all.len() < count {
        let (least, block) = zigzag(rest)?;
        let widths;
        (widths, rest) = block.split_at_checked(miniblocks.try_into().ok()?)?;
        for &width in widths {
            let wanted = size.min(count - all.len());
            if wanted == 0 {
                break;
            }
            let width = Some(usize::from(width)).filter(|&width| width <= 32)?;
            // Some writers leave out the padding of the very last miniblock.
            let packed;
            (packed, rest) = rest.split_at(rest.len().min(size.checked_mul(width)? / 8));
            for place in 0..wanted {
                length =
                    length.wrapping_add(least).wrapping_add(unpack(packed, place * width, width)?);
                all.push(length);
            }
        }
    }
    Some((all, rest))
}

fn zigzag(bytes: &[u8]) -> Option<(i32, &[u8])> {
    let (number, rest) = varint(bytes)?;
    Some(((number >> 1) as i32 ^ -((number & 1) as i32), rest))
}

/// The number in `width` bits from the `first`, lowest first.
fn unpack(packed: &[u8], first: usize, width: usize) -> Option<i32> {
    let bytes = packed.get(first / 8..(first + width).div_ceil(8))?;
    let bits = bytes.iter().rev().fold(0u64, |high, &byte| (high << 8) | u64::from(byte));
    Some(((bits >> (first % 8)) & ((1 << width) - 1)) as i32)
}

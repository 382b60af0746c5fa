//! Native timings, as one line of JSON, for `npm run bench`.

use gray_partitions::{BigUint, Direction, Sequence, Walker, count};
use std::hint::black_box;
use std::time::Instant;

const N: u64 = 1024;
const STEPS_AT_A_RANK: u64 = 50_000_000;

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn milliseconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64() * 1e3
}

fn median_ms<T>(runs: usize, work: impl Fn() -> T) -> f64 {
    median((0..runs).map(|_| milliseconds(&work)).collect())
}

/// Takes up to `most` Gray steps, and sums the kind and level of each move.
#[inline(never)]
fn gray(start: &Walker, most: u64) -> (u64, u64) {
    let mut walker = start.clone();
    let (mut steps, mut checksum) = (0, 0u64);
    while steps < most
        && let Some(step) = walker.step(Direction::Forward)
    {
        steps += 1;
        checksum = checksum.wrapping_add(2 * step.level as u64 + step.kind as u64);
    }
    (steps, checksum)
}

/// The same over all partitions of n in lexicographic order: gather the smallest parts into one
/// larger part, and leave the rest as 1s.
#[inline(never)]
fn lexicographic(n: u64) -> (u64, u64) {
    let mut digits = [0u64; 64];
    digits[0] = n;
    let (mut steps, mut checksum) = (0, 0u64);
    loop {
        let (mut gathered, mut level) = (digits[0], 1);
        while gathered < 1 << level {
            if gathered == n {
                return (steps, checksum);
            }
            gathered += std::mem::take(&mut digits[level]) << level;
            level += 1;
        }
        digits[level] += 1;
        digits[0] = gathered - (1 << level);
        steps += 1;
        checksum = checksum.wrapping_add(level as u64);
    }
}

fn ns_per_step(steps: u64, work: impl FnOnce() -> (u64, u64)) -> f64 {
    milliseconds(|| assert_eq!(black_box(work()).0, steps)) * 1e6 / steps as f64
}

fn main() -> Result<(), gray_partitions::Error> {
    let ten_to = |exponent| BigUint::from(10u32).pow(exponent);
    let unrank = |rank: &BigUint| Sequence::Even.unrank(black_box(rank));
    let all_steps = count(N.into())?.to_u64_digits()[0] - 1;
    let start = Walker::new(Sequence::Of(N.into()), &Default::default())?;
    let (googol, far) = (ten_to(100), ten_to(1000));
    let far_term = unrank(&far)?;

    let near_walker = Walker::new(Sequence::Even, &unrank(&ten_to(3))?)?;
    let far_walker = Walker::new(Sequence::Even, &far_term)?;
    let step = |walker| ns_per_step(STEPS_AT_A_RANK, || gray(walker, STEPS_AT_A_RANK));
    // In turn, so that a slow spell of the machine falls on both.
    let (near_steps, far_steps) = (0..9).map(|_| (step(&near_walker), step(&far_walker))).unzip();

    let figures = [
        ("grayStep", ns_per_step(all_steps, || gray(&start, u64::MAX))),
        ("lexicographicStep", ns_per_step(all_steps, || lexicographic(black_box(N)))),
        ("nearStep", median(near_steps)),
        ("farStep", median(far_steps)),
        ("count", median_ms(21, || count(black_box(10u128.pow(38))))),
        ("unrankGoogol", median_ms(101, || unrank(&googol))),
        ("unrankFar", median_ms(11, || unrank(&far))),
        ("rankFar", median_ms(11, || Sequence::Even.rank(black_box(&far_term)))),
    ];
    println!("{{{}}}", figures.map(|(name, value)| format!("\"{name}\":{value}")).join(","));
    Ok(())
}

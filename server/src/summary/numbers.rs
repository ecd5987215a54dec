//! The spread of a question's numbers, in memory that does not grow with the entries.

use serde::Serialize;
use std::collections::HashMap;
use utoipa::ToSchema;

const MOST_EXACT: usize = 20_000;
const MOST_BINS: usize = 12;

#[derive(Serialize, ToSchema)]
pub struct Spread {
    min: f64,
    max: f64,
    mean: f64,
    median: f64,
    /// With over 20,000 different numbers, the median and the bins are of numbers rounded to four digits.
    rounded: bool,
    bins: Vec<Bin>,
}

/// From `from` to below `to`, or just that number if they are equal.
#[derive(Debug, PartialEq, Serialize, ToSchema)]
pub struct Bin {
    from: f64,
    to: f64,
    count: u64,
}

#[derive(Default)]
pub struct Numbers {
    /// By the number's bits.
    counts: HashMap<u64, u64>,
    total: u64,
    mean: f64,
    range: Option<(f64, f64)>,
    is_rounded: bool,
}

fn to_digits(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits - 1).parse().ok().filter(|it: &f64| it.is_finite()).unwrap_or(number)
}

impl Numbers {
    pub fn add(&mut self, number: f64) {
        self.total += 1;
        // A sum could overflow.
        self.mean += number / self.total as f64 - self.mean / self.total as f64;
        self.range =
            Some(self.range.map_or((number, number), |(min, max)| (min.min(number), max.max(number))));
        self.count(number, 1);
        if !self.is_rounded && self.counts.len() > MOST_EXACT {
            self.is_rounded = true;
            for (bits, count) in std::mem::take(&mut self.counts) {
                self.count(f64::from_bits(bits), count);
            }
        }
    }

    fn count(&mut self, number: f64, times: u64) {
        let kept = if self.is_rounded { to_digits(number, 4) } else { number };
        *self.counts.entry(kept.to_bits()).or_default() += times;
    }

    pub fn spread(&self) -> Option<Spread> {
        let (min, max) = self.range?;
        let mut sorted: Vec<(f64, u64)> =
            self.counts.iter().map(|(&bits, &count)| (f64::from_bits(bits), count)).collect();
        sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
        let nth = |place: u64| {
            let mut passed = 0;
            sorted.iter().find_map(|&(number, count)| {
                passed += count;
                (passed > place).then_some(number)
            })
        };
        let median = to_digits(nth((self.total - 1) / 2)?.midpoint(nth(self.total / 2)?), 15);
        // What is left of numbers that cancel out is only rounding.
        let mean =
            if self.mean.abs() < 1e-12 * min.abs().max(max.abs()) { 0.0 } else { to_digits(self.mean, 12) };
        Some(Spread { min, max, mean, median, rounded: self.is_rounded, bins: bins(&sorted) })
    }
}

fn bins(sorted: &[(f64, u64)]) -> Vec<Bin> {
    if sorted.len() <= MOST_BINS {
        return sorted.iter().map(|&(number, count)| Bin { from: number, to: number, count }).collect();
    }
    let (min, max) = (sorted[0].0, sorted[sorted.len() - 1].0);
    let least_width = max / (MOST_BINS - 1) as f64 - min / (MOST_BINS - 1) as f64;
    let power = 10_f64.powf(least_width.log10().floor());
    let width = [1.0, 2.0, 5.0].map(|it| it * power).into_iter().find(|&it| it >= least_width);
    let width = width.unwrap_or(10.0 * power);
    // Without rounding, 3 × 0.1 would be above 0.3.
    let first = to_digits(min / width, 15).floor();
    let edge = |at: usize| to_digits((first + at as f64) * width, 15).clamp(f64::MIN, f64::MAX);
    let mut bins = vec![Bin { from: edge(0), to: edge(1), count: 0 }];
    for &(number, count) in sorted {
        while bins.len() <= MOST_BINS && number >= edge(bins.len()) {
            bins.push(Bin { from: edge(bins.len()), to: edge(bins.len() + 1), count: 0 });
        }
        let last = bins.len() - 1;
        bins[last].count += count;
    }
    bins
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spread(numbers: impl IntoIterator<Item = f64>) -> Spread {
        let mut all = Numbers::default();
        numbers.into_iter().for_each(|number| all.add(number));
        all.spread().unwrap()
    }

    #[test]
    fn a_number_on_an_edge_starts_its_bin() {
        let bins = spread((0..=20).map(|at| f64::from(at) / 20.0)).bins;
        assert_eq!(bins[3], Bin { from: 0.3, to: 0.4, count: 2 });
        assert_eq!(bins[10], Bin { from: 1.0, to: 1.1, count: 1 });
    }

    #[test]
    fn numbers_that_cancel_out_have_a_mean_of_zero() {
        assert_eq!(spread([1.0, -2.0, 1.0, 2.0, -1.0, -1.0, 0.0]).mean, 0.0);
    }

    #[test]
    fn the_largest_and_closest_numbers_give_finite_figures_and_are_all_counted() {
        let close = (0..20).map(|at| 1e15 + f64::from(at) / 8.0);
        for numbers in [(-10..10).map(|at| f64::from(at) * 1.7e307).collect(), close.collect::<Vec<_>>()] {
            let Spread { mean, median, bins, .. } = spread(numbers);
            assert!(mean.is_finite() && median.is_finite());
            assert!(bins.iter().all(|bin| bin.from.is_finite() && bin.to.is_finite()));
            assert_eq!(bins.iter().map(|bin| bin.count).sum::<u64>(), 20);
        }
    }

    #[test]
    fn very_many_different_numbers_are_rounded_but_keep_their_exact_ends_and_mean() {
        let Spread { min, max, mean, median, rounded, .. } = spread((1..=30_001).map(f64::from));
        assert_eq!((min, max, mean, median, rounded), (1.0, 30_001.0, 15_001.0, 15_000.0, true));
    }
}

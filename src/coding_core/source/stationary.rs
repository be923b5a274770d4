//! The stationary distribution of a chain with one closed class.

use std::sync::Arc;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::weights::Weights;
use crate::coding_core::base::{Number, Progress, Result, Wide};

/// Bareiss's elimination, which stays in integers. With y = π / (row total), the balance equations
/// are y·(totals − weights) = 0; their leading minors are positive on a closed class, so no pivot
/// is zero.
pub(crate) fn solve_exactly(
    rows: &[Arc<Weights>],
    class: &[usize],
    progress: &Progress,
) -> Result<Weights> {
    let size = class.len();
    let mut matrix = square(class, |to, from| {
        let own = if to == from {
            IBig::from(rows[from].total.clone())
        } else {
            IBig::ZERO
        };
        own - &rows[from].each[to]
    });
    let mut pivot = IBig::ONE;
    for k in 0..size - 1 {
        let (done, rest) = matrix.split_at_mut(k + 1);
        for row in rest {
            progress.report(k, size)?;
            for j in k + 1..size {
                row[j] = (&row[j] * &done[k][k] - &row[k] * &done[k][j]) / &pivot;
            }
        }
        pivot = done[k][k].clone();
    }
    let mut solution = vec![pivot; size];
    for k in (0..size - 1).rev() {
        let known: IBig = (k + 1..size).map(|j| &matrix[k][j] * &solution[j]).sum();
        solution[k] = -known / &matrix[k][k];
    }
    let mut each = vec![UBig::ZERO; rows.len()];
    for (&symbol, scaled) in class.iter().zip(solution) {
        each[symbol] = scaled.unsigned_abs() * &rows[symbol].total;
    }
    let total = each.iter().sum();
    Ok(Weights::with_total(each, total))
}

/// The elimination of Grassmann, Taksar and Heyman: it never subtracts, so it loses no digits.
pub(crate) fn solve_in_floats(
    rows: &[Arc<Weights>],
    class: &[usize],
    progress: &Progress,
) -> Result<Vec<Number>> {
    let size = class.len();
    let mut matrix = square(class, |from, to| {
        Wide::ratio(&rows[from].each[to], &rows[from].total).value()
    });
    let mut leaving = vec![1.0; size];
    for k in (1..size).rev() {
        progress.report(size - k, size)?;
        let (kept, removed) = matrix.split_at_mut(k);
        leaving[k] = removed[0][..k].iter().sum::<f64>().max(f64::MIN_POSITIVE);
        let onward: Vec<f64> = removed[0][..k].iter().map(|p| p / leaving[k]).collect();
        for row in kept {
            let via = row[k];
            for (p, onward) in row.iter_mut().zip(&onward) {
                *p += via * onward;
            }
        }
    }
    let wide = |value| Wide::new(value, 0);
    let mut solution = vec![wide(1.0)];
    for k in 1..size {
        let arriving = (0..k).map(|from| solution[from].times(wide(matrix[from][k])));
        solution.push(arriving.fold(wide(0.0), Wide::plus).over(wide(leaving[k])));
    }
    let total = solution.iter().copied().fold(wide(0.0), Wide::plus);
    let mut stationary = vec![Number::int(0); rows.len()];
    for (&symbol, share) in class.iter().zip(solution) {
        stationary[symbol] = Number::near(share.over(total));
    }
    Ok(stationary)
}

/// A row and a column for each symbol of the class.
fn square<T>(class: &[usize], entry: impl Fn(usize, usize) -> T) -> Vec<Vec<T>> {
    let row = |&row: &usize| class.iter().map(|&column| entry(row, column)).collect();
    class.iter().map(row).collect()
}

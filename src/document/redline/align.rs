//! Pairs the members of two sequences: first those that read the same, then the most alike.

use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::profile::Profile;
use super::{Change, Pair, is_one_sided};

/// A longer run of changed members is cut into windows, which keeps the work linear.
const WINDOW: usize = 48;

type Member<'a, T> = (&'a T, Profile);

pub fn align<T>(sequences: Pair<&[T]>, profile: impl Fn(&T) -> Profile) -> Vec<Pair<&T>> {
    if is_one_sided(sequences) {
        return sequences.new.iter().map(|member| sequences.with(member, member)).collect();
    }
    let members = sequences.map(|side| Vec::from_iter(side.iter().map(|one| (one, profile(one)))));
    let keys = members.as_ref().map(|side| Vec::from_iter(side.iter().map(|one| one.1.key())));
    let mut pairs = Vec::new();
    // Myers bounds its own work here; a deadline would make the result depend on the machine.
    for step in capture_diff_slices(Algorithm::Myers, &keys.old, &keys.new) {
        let (old, new) = (&members.old[step.old_range()], &members.new[step.new_range()]);
        if step.tag() == DiffTag::Equal {
            pairs.extend(old.iter().zip(new).map(|(old, new)| Pair::kept(old.0, new.0)));
            continue;
        }
        let windows = old.len().min(new.len()).div_ceil(WINDOW).max(1);
        for index in 0..windows {
            let share = |length: usize| length * index / windows..length * (index + 1) / windows;
            pairs.extend(most_alike(&old[share(old.len())], &new[share(new.len())]));
        }
    }
    pairs
}

/// The pairing in order with the greatest total likeness (Needleman and Wunsch, free gaps).
fn most_alike<'a, T>(old: &[Member<'a, T>], new: &[Member<'a, T>]) -> Vec<Pair<&'a T>> {
    let mut best = vec![vec![0; new.len() + 1]; old.len() + 1];
    let paired = |best: &[Vec<usize>], i: usize, j: usize| {
        Some(old.get(i)?.1.likeness(&new.get(j)?.1)? + best[i + 1][j + 1])
    };
    for i in (0..old.len()).rev() {
        for j in (0..new.len()).rev() {
            best[i][j] = paired(&best, i, j).unwrap_or(0).max(best[i + 1][j]).max(best[i][j + 1]);
        }
    }
    let (mut i, mut j, mut pairs) = (0, 0, Vec::new());
    while i < old.len() || j < new.len() {
        if paired(&best, i, j) == Some(best[i][j]) {
            pairs.push(Pair::kept(old[i].0, new[j].0));
            (i, j) = (i + 1, j + 1);
        } else if i < old.len() && best[i + 1][j] == best[i][j] {
            pairs.push(Pair::only(Change::Removed, old[i].0));
            i += 1;
        } else {
            pairs.push(Pair::only(Change::Inserted, new[j].0));
            j += 1;
        }
    }
    pairs
}

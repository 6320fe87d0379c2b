//! Builds expressions, and applies the identities that keep them short.

use super::expression::{Expression, Repeat, Shape};

/// `parts`, one after the other.
pub(super) fn sequence(parts: impl IntoIterator<Item = Expression>) -> Expression {
    let mut joined: Vec<Expression> = Vec::new();
    for part in parts {
        for part in part.parts() {
            append(&mut joined, part);
            rotate_last_loop(&mut joined);
            unnest_last_loops(&mut joined);
        }
    }
    if joined.len() == 1 { joined.remove(0) } else { Expression::new(Shape::Sequence(joined)) }
}

/// `xx*` is `x+`, `x{2}x?` is `x{2,3}` and `xy(xy)*` is `(xy)+`.
fn append(parts: &mut Vec<Expression>, part: &Expression) {
    let Repeat { body, min, max } = part.as_repeat();
    let (replaced, before) = match parts.last().map(Expression::as_repeat) {
        Some(before) if before.body == body => (1, before),
        _ if body.parts().len() > 1 && parts.ends_with(body.parts()) => {
            (body.parts().len(), body.as_repeat())
        }
        _ => return parts.push(part.clone()),
    };
    parts.truncate(parts.len() - replaced);
    parts.push(repeat(body, before.min + min, before.max.zip(max).map(|(a, b)| a + b)));
}

/// `x(yx)*y` is `(xy)+`: elimination often enters a loop in its middle.
fn rotate_last_loop(parts: &mut Vec<Expression>) {
    const LONGEST_TAIL: usize = 16;
    let rotated = (0..parts.len() - 1).rev().take(LONGEST_TAIL).find_map(|place| {
        let Shape::Repeat(Repeat { body, min, max }) = parts[place].shape() else { return None };
        let tail = &parts[place + 1..];
        let head = body.parts().strip_prefix(tail).filter(|head| !head.is_empty())?;
        let before = parts[..place].strip_suffix(head)?;
        let body = sequence([head, tail].concat());
        Some((before.len(), repeat(body, min + 1, max.map(|max| max + 1))))
    });
    if let Some((kept, whole_loop)) = rotated {
        parts.truncate(kept);
        append(parts, &whole_loop);
    }
}

/// `(x*y)*x*` and `x*(yx*)*` are both `(x|y)*`.
fn unnest_last_loops(parts: &mut Vec<Expression>) {
    let [.., first, second] = &parts[..] else { return };
    let (first, second) = (first.as_repeat(), second.as_repeat());
    if first.max.is_some() || second.max.is_some() {
        return;
    }
    let star = |x: &Repeat| [repeat(x.body.clone(), 0, None)];
    let required = |x: &Repeat| repeat(x.body.clone(), x.min, Some(x.min));
    let any = |x: &Repeat, y: &[Expression]| {
        repeat(either(x.body.clone(), sequence(y.to_vec())), 0, None)
    };
    let (y_of_first, y_of_second) = (
        first.body.parts().strip_prefix(&star(&second)).filter(|_| first.min == 0),
        second.body.parts().strip_suffix(&star(&first)).filter(|_| second.min == 0),
    );
    let unnested: [Expression; 2] = match (y_of_first, y_of_second) {
        (Some(y), _) => [any(&second, y), required(&second)],
        (_, Some(y)) => [required(&first), any(&first, y)],
        _ => return,
    };
    parts.truncate(parts.len() - 2);
    unnested.iter().flat_map(Expression::parts).for_each(|part| append(parts, part));
}

/// `body`, from `min` to `max` times. `(x+)?` is `x*`.
pub(super) fn repeat(body: Expression, min: usize, max: Option<usize>) -> Expression {
    if body.parts().is_empty() || (min, max) == (1, Some(1)) {
        return body;
    }
    if max == Some(0) {
        return sequence([]);
    }
    let inner = body.as_repeat();
    // Where the inner repeat can be a single `x`, the counts that both allow have no holes.
    Expression::new(Shape::Repeat(if inner.min <= 1 {
        let max = inner.max.zip(max).map(|(a, b)| a * b);
        Repeat { body: inner.body, min: inner.min * min, max }
    } else {
        Repeat { body, min, max }
    }))
}

/// What either matches.
pub(super) fn either(left: Expression, right: Expression) -> Expression {
    let mut choice = Choice::default();
    choice.add(left);
    choice.add(right);
    let Choice { mut arms, optional } = choice;
    let required = match arms.len() {
        0 => sequence([]),
        1 => arms.remove(0),
        _ => Expression::new(Shape::Choice(arms)),
    };
    if optional { repeat(required, 0, Some(1)) } else { required }
}

/// Alternatives, with the empty one kept apart.
#[derive(Default)]
struct Choice {
    arms: Vec<Expression>,
    optional: bool,
}

impl Choice {
    fn add(&mut self, arm: Expression) {
        match arm.shape() {
            Shape::Sequence(parts) if parts.is_empty() => self.optional = true,
            Shape::Choice(arms) if self.arms.is_empty() => self.arms.clone_from(arms),
            Shape::Choice(arms) => arms.iter().for_each(|arm| self.add(arm.clone())),
            Shape::Repeat(Repeat { body, min: 0, max }) => {
                self.optional = true;
                self.add(repeat(body.clone(), 1, *max));
            }
            _ => {
                let mut known = self.arms.iter().enumerate();
                match known.find_map(|(place, known)| Some((place, merge(known, &arm)?))) {
                    Some((place, merged)) => self.arms[place] = merged,
                    None => self.arms.push(arm),
                }
            }
        }
    }
}

/// One alternative that does for both, if they have something in common.
fn merge(left: &Expression, right: &Expression) -> Option<Expression> {
    if let (Shape::Class(left), Shape::Class(right)) = (left.shape(), right.shape()) {
        return Some(Expression::class(left.union(right)));
    }
    merge_counts(left.as_repeat(), right.as_repeat())
        .or_else(|| factor(left.parts(), right.parts()))
}

/// `x|x{2,}` is `x+`.
fn merge_counts(left: Repeat, right: Repeat) -> Option<Expression> {
    let (fewer, more) = if left.min <= right.min { (left, right) } else { (right, left) };
    let touch = fewer.body == more.body && fewer.max.is_none_or(|max| more.min <= max + 1);
    touch.then(|| repeat(fewer.body, fewer.min, fewer.max.zip(more.max).map(|(a, b)| a.max(b))))
}

/// `axz|ayz` is `a(x|y)z`.
fn factor(left: &[Expression], right: &[Expression]) -> Option<Expression> {
    let shared_head = left.iter().zip(right).take_while(|(a, b)| a == b).count();
    let (head, left, right) = (&left[..shared_head], &left[shared_head..], &right[shared_head..]);
    let shared_tail = left.iter().rev().zip(right.iter().rev()).take_while(|(a, b)| a == b).count();
    if shared_head + shared_tail == 0 {
        return None;
    }
    let (left, tail) = left.split_at(left.len() - shared_tail);
    let right = &right[..right.len() - shared_tail];
    let middle = either(sequence(left.to_vec()), sequence(right.to_vec()));
    Some(sequence([head, &[middle], tail].concat()))
}

//! How alike two texts are.

/// A text ready to be compared many times.
pub(super) struct Sketch {
    text: String,
    /// Its pairs of neighbouring letters, sorted.
    pairs: Vec<u32>,
}

impl Sketch {
    pub(super) fn of(text: String) -> Self {
        let padded = || " ".chars().chain(text.chars()).chain(" ".chars());
        let mut pairs: Vec<u32> =
            padded().zip(padded().skip(1)).take(300).map(|(a, b)| (a as u32) << 16 ^ b as u32).collect();
        pairs.sort_unstable();
        Self { text, pairs }
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// From 0 to 1: the Dice coefficient of the pairs of letters.
    pub(super) fn likeness(&self, other: &Self) -> f32 {
        if self.text == other.text {
            return 1.0;
        }
        let (mut left, mut right, mut shared) = (0, 0, 0);
        while let (Some(a), Some(b)) = (self.pairs.get(left), other.pairs.get(right)) {
            shared += usize::from(a == b);
            left += usize::from(a <= b);
            right += usize::from(a >= b);
        }
        let dice = 2.0 * shared as f32 / (self.pairs.len() + other.pairs.len()) as f32;
        // One slip spoils most of the pairs of a short word.
        let is_slip = (5..=12).contains(&self.pairs.len().max(other.pairs.len()))
            && strsim::osa_distance(&self.text, &other.text) == 1;
        if is_slip { dice.max(0.8) } else { dice }
    }
}

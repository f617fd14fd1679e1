//! A tiny study that raises one rule, together with the change that mends it.

/// A study file, or a worksheet with bars between its cells, written as a diff. Each line opens with a
/// mark: `-` if only the faulty study has it, `+` if only the mended one has it, and otherwise a space.
#[derive(Clone, Copy)]
pub struct Example(pub(super) &'static str);

impl Example {
    pub fn diff(self) -> &'static str {
        self.0
    }

    pub fn is_study_file(self) -> bool {
        self.0.starts_with(" fmea:")
    }

    pub fn faulty(self) -> String {
        self.without('+')
    }

    pub fn mended(self) -> String {
        self.without('-')
    }

    fn without(self, mark: char) -> String {
        self.0.split_inclusive('\n').filter(|line| !line.starts_with(mark)).map(|line| &line[1..]).collect()
    }
}

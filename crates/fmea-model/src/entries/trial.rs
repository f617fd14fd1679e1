//! A kind for tests alone. It shows all that a kind outside the failure net needs, and that this is enough.

use super::kind::blank;
use super::{Kind, KindDeclaration};
use crate::Text;
use crate::declare::{OnDelete, Scope, declare, field};
use crate::syntax::shapes::OneOrMore;

pub(super) const KIND: KindDeclaration = KindDeclaration {
    list: "trials",
    holders: &[Kind::Study, Kind::Mode],
    name_key: "trial",
    record: Trial::DECLARATION,
    blank: blank::<Trial>,
};

declare! {
    /// A test of the product.
    pub(crate) struct Trial {
        /// Its name.
        name: Text = field("trial"),
        /// The modes that it can reveal.
        reveals: OneOrMore<Text> = field("reveals").refers_to(&["mode"], Scope::Study, OnDelete::Forget),
    }
}

mod tests {
    use serde_json::{Value, json};

    use crate::draft::{Draft, Strictness, Tree};
    use crate::file;

    const STUDY: &str = "
fmea: 1
method: rpn
trials: [{trial: Salt spray, reveals: [Rusts, Leaks]}]
modes:
  - {mode: Rusts, trials: [{trial: Soak, reveals: Leaks}]}
  - {mode: Leaks}
";

    fn trials(tree: &Tree) -> Value {
        let trials = tree.walk().filter(|node| node.kind == crate::Kind::Trial);
        trials.map(|trial| json!([trial.id, trial.fields["trial"], trial.fields.get("reveals")])).collect()
    }

    #[test]
    fn it_is_read_written_and_repaired() {
        let written = file::write(&file::read(STUDY).unwrap());
        assert!(written.contains("reveals: [Rusts, Leaks]"), "{written}");
        let tree = Tree::of(&file::read(&written).unwrap());
        assert_eq!(trials(&tree), json!([["t2", "Salt spray", ["m1", "m2"]], ["t1", "Soak", "m2"]]));

        let edits = serde_json::from_value(json!([{ "op": "delete", "node": "m2" }])).unwrap();
        let (draft, _) = Draft::from_tree(&tree).unwrap().apply(edits, Strictness::Entered).unwrap();
        let again = Tree::of(&draft.build().study);
        assert_eq!(trials(&again), json!([["t2", "Salt spray", "m1"], ["t1", "Soak", null]]));
    }

    #[test]
    fn a_reference_to_nothing_is_placed() {
        let problem = file::read(&STUDY.replace("reveals: Leaks", "reveals: Bursts")).unwrap_err();
        assert_eq!((problem.message.id(), problem.position), ("study-ref-unknown", Some((6, 51))));
    }
}

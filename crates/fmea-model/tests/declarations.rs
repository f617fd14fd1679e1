//! What has to hold for every declaration, so that all that follows from it works.

use std::collections::HashSet;

use fmea_locale::{Catalogue, Language, Message};
use fmea_model::Kind;
use fmea_model::column::Column;
use fmea_model::declare::{Declaration, DeclaredField, Shape};

fn all_fields() -> Vec<&'static DeclaredField> {
    fn within(record: &Declaration) -> Vec<&'static DeclaredField> {
        let with_inner = |field: &'static DeclaredField| match field.shape {
            Shape::Group(group) | Shape::List(&Shape::Group(group)) => [vec![field], within(group)].concat(),
            _ => vec![field],
        };
        record.fields().into_iter().flat_map(with_inner).collect()
    }
    Kind::ALL.iter().flat_map(|kind| within(kind.declaration().record)).collect()
}

#[test]
fn every_kind_field_and_choice_has_a_label() {
    let mut labels: Vec<Message> = Kind::ALL.iter().map(|kind| kind.label()).collect();
    for field in all_fields() {
        labels.push(field.label());
        if let Shape::Choice(choices) | Shape::List(&Shape::Choice(choices)) = field.shape {
            labels.extend(choices.words.iter().filter_map(|word| choices.label(word)));
        }
    }
    for language in Language::ALL {
        labels.iter().for_each(|label| assert_ne!(Catalogue::of(language).text(label), label.id()));
    }
}

#[test]
fn every_field_is_described() {
    all_fields().iter().for_each(|field| assert!(field.doc().ends_with('.'), "{}", field.key));
}

#[test]
fn the_elements_of_every_list_have_an_id() {
    for field in all_fields() {
        if let Shape::List(Shape::Group(element)) = field.shape {
            assert!(element.field("uid").is_some(), "{}", element.name);
        }
    }
}

#[test]
fn references_name_known_kinds() {
    for target in all_fields().iter().filter_map(|field| field.reference).flat_map(|it| it.targets) {
        assert!(Kind::ALL.iter().any(|kind| kind.name() == *target), "{target}");
    }
}

#[test]
fn no_two_columns_have_one_name_or_one_label() {
    for language in Language::ALL {
        let mut seen = HashSet::new();
        for column in Column::all() {
            let label = Catalogue::of(language).text(&column.label());
            assert!(seen.insert(format!("name {}", column.name)) && seen.insert(label), "{column:?}");
        }
    }
}

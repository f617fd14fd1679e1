//! Compares the results for random trees with their truth tables.

use fmea_tree::{Budget, Cause, Details, FaultTree, Node, probabilities, single_points, solve};

use crate::truth::Truth;
use crate::{assert_close, random, rounds};

#[test]
fn every_node_has_the_probability_of_its_truth_table() {
    for seed in 0..rounds(1500) {
        let (tree, top) = random::tree(seed);
        let mut rng = fastrand::Rng::with_seed(seed);
        let nodes = (0..tree.gates.len()).map(Node::Gate).chain([Node::Event(0)]);
        let tops: Vec<Node> = nodes.filter(|_| rng.bool()).chain([top]).collect();
        for (top, found) in tops.iter().zip(probabilities(&tree, &tops).unwrap()) {
            assert_close(found, Truth::of(&tree, *top).probability(), (seed, top));
        }
    }
}

#[test]
fn single_points_are_the_cut_sets_of_one_event() {
    for seed in 0..rounds(3000) {
        let (tree, top) = random::tree(seed);
        let sets = Truth::of(&tree, top).cut_sets();
        let alone = |set: &Vec<Cause>| if let [Cause::Event(event)] = set[..] { Some(event) } else { None };
        let expected: Vec<usize> = sets.iter().filter_map(alone).collect();
        assert_eq!(single_points(&tree, top).unwrap(), expected, "{seed}");
    }
}

fn details(tree: &FaultTree, top: Node, listed: usize) -> Details {
    solve(tree, top, Some(listed), &Budget::default()).unwrap().details.unwrap()
}

#[test]
fn cut_sets_are_the_minimal_true_rows() {
    for seed in 0..rounds(3000) {
        let (tree, top) = random::tree(seed);
        let (truth, found) = (Truth::of(&tree, top), details(&tree, top, usize::MAX).cut_sets.unwrap());
        let mut expected = truth.cut_sets();
        let mut sets: Vec<_> = found.likeliest.iter().map(|set| set.causes.clone()).collect();
        sets.sort();
        expected.sort();
        assert_eq!((&sets, found.count.to_usize()), (&expected, Some(expected.len())), "{seed}");
        let last = found.by_order.len() - 1;
        for (order, count) in found.by_order.iter().enumerate() {
            let of_order = expected.iter().filter(|set| set.len().min(last) == order);
            assert_eq!(count.to_usize(), Some(of_order.count()), "{seed}");
        }
        let product =
            |set: &Vec<Cause>| set.iter().map(|cause| truth.probabilities[truth.bit(*cause)]).product();
        let mut products: Vec<f64> = expected.iter().map(product).collect();
        products.sort_by(|a, b| b.total_cmp(a));
        let first = details(&tree, top, 3).cut_sets.unwrap().likeliest;
        assert_eq!(first.len(), products.len().min(3), "{seed}");
        first.iter().zip(products).for_each(|(set, product)| assert_close(set.probability, product, seed));
    }
}

#[test]
fn importance_follows_from_the_truth_table() {
    for seed in 0..rounds(3000) {
        let (tree, top) = random::tree(seed);
        let truth = Truth::of(&tree, top);
        let probability = truth.probability();
        assert_close(solve(&tree, top, None, &Budget::default()).unwrap().probability, probability, seed);
        let events = details(&tree, top, 0).importance.unwrap();
        let below = tree.below(top).into_iter().filter(|node| matches!(node, Node::Event(_)));
        assert_eq!(
            events.iter().filter(|event| matches!(event.cause, Cause::Event(_))).count(),
            below.count()
        );
        for event in events {
            let (bit, context) = (truth.bit(event.cause), (seed, event.cause));
            let (given, given_not) =
                (|row: usize| truth.rows[row | 1 << bit], |row: usize| truth.rows[row & !(1 << bit)]);
            // Only the rows that the event decides are summed, so the reference cancels nothing either.
            let raises = truth.sum(|row| given(row) && !given_not(row));
            let lowers = truth.sum(|row| !given(row) && given_not(row));
            assert_close(event.birnbaum + 2.0 * lowers, raises + lowers, context);
            assert_close(event.probability, truth.probabilities[bit], context);
            if probability == 0.0 {
                assert_eq!([event.fussell_vesely, event.risk_achievement, event.risk_reduction], [None; 3]);
                continue;
            }
            let share = event.probability / probability;
            assert_close(
                event.fussell_vesely.unwrap() + 2.0 * share * lowers,
                share * (raises + lowers),
                context,
            );
            assert_close(event.risk_achievement.unwrap(), truth.sum(given) / probability, context);
            assert_close(event.risk_reduction.unwrap(), probability / truth.sum(given_not).abs(), context);
        }
    }
}

//! Rates, times and shares in the ways that people write them.

use fmea_model::quantity::{Basis, Flaw, Quantity, Unit, parse_time};

fn assert_close(found: f64, expected: f64, text: &str) {
    assert!((found - expected).abs() <= 1e-14 * expected, "{text}: {found} is not {expected}");
}

#[test]
fn rates_are_read_as_people_write_them() {
    let per_hour = [
        ("200 FIT", 2e-7),
        ("7.2 per 10^6 h", 7.2e-6),
        ("7,2 / 10⁶ ч", 7.2e-6),
        ("7.2 failures per million hours", 7.2e-6),
        ("7.2 per 1,000,000 operating hours", 7.2e-6),
        ("7.2 FPMH", 7.2e-6),
        ("7.2/1E6 hr", 7.2e-6),
        ("1,5·10⁻⁶ 1/ч", 1.5e-6),
        ("1,5×10-6 ч-1", 1.5e-6),
        ("1.5 x 10^(-6) h⁻¹", 1.5e-6),
        ("1,5Е-06/ч", 1.5e-6),
        ("10⁻⁶/h", 1e-6),
        ("0.876 per year", 1e-4),
        ("0,876 отказов в год", 1e-4),
        ("0,3 на годину", 0.3),
        ("1 in 10 years", 1.0 / 87_600.0),
        ("2 %/1000 h", 2e-5),
        ("MTBF 50 000 h", 2e-5),
        ("5 years MTBF", 1.0 / 43_800.0),
        ("12 次/百万小时", 1.2e-5),
    ];
    for (text, expected) in per_hour {
        let rate = Quantity::from(text).rate().unwrap_or_else(|flaw| panic!("{text}: {flaw:?}"));
        assert_close(rate.value, expected, text);
        assert_eq!(rate.basis, Basis::Hours);
    }
    let per_cycle = Quantity::from("3 per million cycles").rate().unwrap();
    assert_eq!((per_cycle.value, per_cycle.basis), (3e-6, Basis::Cycles));
}

#[test]
fn what_is_not_certain_is_not_guessed() {
    let flaws = [
        ("7.2", Flaw::NoUnit),
        ("1,5·10⁻⁶", Flaw::NoUnit),
        ("-3 FIT", Flaw::Negative),
        ("1,500 FIT", Flaw::AmbiguousComma),
        ("0,1 1/год", Flaw::AmbiguousUnit),
        ("MTBF 0 h", Flaw::Zero),
        ("5000 h", Flaw::Unreadable),
        ("10-20 FIT", Flaw::Unreadable),
        ("<5 FIT", Flaw::Unreadable),
        ("1,5·106 1/h", Flaw::Unreadable),
        ("1e999 FIT", Flaw::Unreadable),
        ("1e-999 FIT", Flaw::Unreadable),
        ("3 per fortnight", Flaw::Unreadable),
    ];
    for (text, flaw) in flaws {
        assert_eq!(Quantity::from(text).rate(), Err(flaw), "{text}");
    }
}

#[test]
fn times_and_shares() {
    let hours = [
        ("100000h", 1e5),
        ("8 760 ч", 8760.0),
        ("8\u{202f}760 годин", 8760.0),
        ("1,234.5 hrs", 1234.5),
        ("1.234,5 Std.", 1234.5),
        ("30 min", 0.5),
        ("15 лет", 131_400.0),
        ("2,5 тыс. ч", 2500.0),
    ];
    for (text, expected) in hours {
        assert_close(parse_time(text).unwrap(), expected, text);
    }
    for text in ["8760", "h", "8,760 h", "500 cycles", "-1 h"] {
        assert!(parse_time(text).is_err(), "{text}");
    }
    for (text, expected) in
        [("40%", 0.4), ("12,5 %", 0.125), ("0,125", 0.125), (".5", 0.5), ("1/2,000", 5e-4), ("1", 1.0)]
    {
        assert_eq!(Quantity::from(text).share(), Ok(expected), "{text}");
    }
    for (text, flaw) in [("40", Flaw::AboveOne), ("-0.1", Flaw::Negative), ("1/0", Flaw::Unreadable)] {
        assert_eq!(Quantity::from(text).share(), Err(flaw), "{text}");
    }
}

#[test]
fn a_title_gives_its_unit_to_bare_numbers() {
    let of_rates = [
        ("Failure Rate (λp) per 10^6 h", 1e-6),
        ("Failure rate / FIT", 1e-9),
        ("λ·10⁶, 1/ч", 1e-6),
        ("Интенсивность отказов, 10-6 ч-1", 1e-6),
        ("λ (E-6/h)", 1e-6),
        ("Failures per 106 hours", 1e-6),
        ("Failure rate per million (10^6) hours", 1e-6),
        ("λs [1/h]", 1.0),
        ("Annual failure rate, %", 0.01 / 8760.0),
        ("Rate (%/1000 h)", 1e-5),
    ];
    for (title, expected) in of_rates {
        let mut one = Quantity::from("1");
        one.supply(Unit::of_rate(title).unwrap_or_else(|| panic!("{title}")));
        assert_close(one.rate().unwrap().value, expected, title);
    }
    for title in ["Failure rate", "λ × 10⁻⁶", "Rate at 40 °C per hour", "Rate per hour or per year"] {
        assert_eq!(Unit::of_rate(title), None, "{title}");
    }
    for (title, expected) in
        [("Operating Time (t), h", 2.0), ("MTBF (years)", 17_520.0), ("Наработка, тыс. ч", 2000.0)]
    {
        let mut two = Quantity::from("2");
        two.supply(Unit::of_time(title).unwrap());
        assert_close(two.time().unwrap().value, expected, title);
    }
}

#[test]
fn a_number_in_any_notation_comes_back() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..5000 {
        let (whole, fraction, power) = (random.u32(1..10), random.u32(0..10_000), random.u32(1..10));
        let expected: f64 = format!("{whole}.{fraction}e-{power}").parse().unwrap();
        let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(power as usize).unwrap();
        let exponents = [
            format!("e-{power}"),
            format!("E−0{power}"),
            format!("·10⁻{raised}"),
            format!(" × 10^-{power}"),
            format!("*10**-{power}"),
        ];
        let mark = random.choice([',', '.']).unwrap();
        let unit = random.choice(["/h", " 1/ч", " h⁻¹", " per hour"]).unwrap();
        let text = format!("{whole}{mark}{fraction}{}{unit}", random.choice(&exponents).unwrap());
        assert_eq!(Quantity::from(&*text).rate().map(|rate| rate.value), Ok(expected), "{text}");
    }
}

#[test]
fn no_text_gives_a_panic_or_a_figure_outside_its_range() {
    let pieces: Vec<&str> = "0|1|10|106|999|000|1e308|e|е|E-|-|−|+|.|,| |'|^|⁻|⁶|**|·|x|(|)|{|%|/|per|FIT|h|год|years|MTBF|k|млн|小时|每|\u{200b}|İ|\0"
        .split('|')
        .collect();
    let rounds =
        std::env::var("FMEA_ROUNDS").map_or(200_000, |rounds| rounds.parse::<usize>().unwrap() * 100);
    let (mut random, mut read) = (fastrand::Rng::with_seed(2), 0);
    for _ in 0..rounds {
        let text: String = (0..random.usize(1..8)).map(|_| *random.choice(&pieces).unwrap()).collect();
        let quantity = Quantity::from(&*text);
        let amounts = [quantity.rate(), quantity.time(), quantity.inverse_time()]
            .map(|amount| amount.map(|amount| amount.value));
        for value in amounts.into_iter().chain([quantity.number(), quantity.share()]).flatten() {
            assert!(value.is_finite() && value.is_sign_positive(), "{text}: {value}");
            read += 1;
        }
        assert!(quantity.share().map_or(true, |share| share <= 1.0), "{text}");
        if let Some(unit) = Unit::of_rate(&text).map(|unit| unit.in_ukrainian(false)) {
            assert!(Quantity::from(&*format!("2 {unit}")).rate().is_ok(), "{text}: {unit}");
        }
        let _ = Unit::of_time(&text);
    }
    assert!(read > rounds / 100, "too few of the texts were figures");
}

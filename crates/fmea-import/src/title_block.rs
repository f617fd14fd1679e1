//! Takes the text around the tables into the study's plan.

use fmea_model::{Member, Plan, Study, Text};

use crate::grid::{Row, Workbook};
use crate::layout::{Layout, RowKind, Skip};
use crate::vocabulary::Values;

/// Text beyond this is a document of its own, not the head of a form.
const MOST_LINES: usize = 300;

pub(crate) fn read(workbook: &Workbook, layout: &Layout, study: &mut Study) {
    let mut block = Block { study, keeps_rest: true };
    for paragraph in workbook.paragraphs.iter().take(MOST_LINES) {
        block.line(std::slice::from_ref(paragraph), true);
    }
    let mut previous: Option<(usize, usize)> = None;
    for table in &layout.tables {
        let start = previous.filter(|(sheet, _)| *sheet == table.sheet).map_or(0, |(_, end)| end);
        let above = &workbook.sheets[table.sheet].rows[start..table.header.start.max(start)];
        above.iter().take(MOST_LINES).for_each(|row| block.row(row, true));
        let outside = table.rows(workbook).filter(|(_, kind)| *kind == RowKind::Outside);
        outside.for_each(|(row, _)| block.row(row, false));
        previous = Some((table.sheet, table.body.end));
    }
    // A cover sheet may hold the head; whatever else such sheets hold stays in the worksheet.
    block.keeps_rest = false;
    for (sheet, _) in layout.skipped.iter().filter(|(_, skip)| *skip == Skip::NoTable).take(3) {
        let sheet = &workbook.sheets[*sheet];
        let is_labelled = |row: &&Row| {
            row.joined().contains([':', '：']) || sheet.caption.is_some() && row.cells.len() == 2
        };
        sheet.rows.iter().take(30).filter(is_labelled).for_each(|row| block.row(row, false));
    }
}

struct Block<'a> {
    study: &'a mut Study,
    keeps_rest: bool,
}

/// A label, and what stands after its colon.
fn split(text: &str) -> Option<(&str, &str)> {
    let (label, value) = text.split_once([':', '：']).unwrap_or((text, ""));
    let (label, value) = (label.trim(), value.trim_matches(|c: char| c == '_' || c.is_whitespace()));
    let is_plain_label = label.len() < text.len()
        && label.chars().count() <= 40
        && label.ends_with(|c: char| !c.is_ascii_digit());
    (is_plain_label || Values::get().plan_field(label).is_some()).then_some((label, value))
}

impl Block<'_> {
    fn row(&mut self, row: &Row, may_be_title: bool) {
        let cells: Vec<Text> = row.own_cells().map(|cell| cell.value.text()).collect();
        self.line(&cells, may_be_title);
    }

    fn line(&mut self, cells: &[Text], may_be_title: bool) {
        let (mut cells, mut rest) = (cells.iter().peekable(), Vec::new());
        let is_alone = cells.len() == 1;
        while let Some(cell) = cells.next() {
            let parts: Vec<&str> = if cell.lines().all(|line| split(line).is_some()) {
                cell.lines().collect()
            } else {
                vec![cell]
            };
            for part in parts {
                let pair = split(part);
                let is_known = pair.is_some_and(|(label, value)| {
                    Values::get().plan_field(label).is_some() && !(is_alone && value.is_empty())
                });
                let is_title =
                    may_be_title && self.study.title.is_empty() && !is_known && part.chars().count() <= 150;
                match pair {
                    _ if is_title
                        && (is_alone && (pair.is_none() || Values::get().names_the_method(part))
                            || pair.is_none() && Values::get().names_the_method(part)) =>
                    {
                        self.study.title = part.into();
                    }
                    Some((label, value)) => {
                        let is_value = |next: &&Text| {
                            value.is_empty()
                                && !next.ends_with([':', '：'])
                                && split(next).is_none_or(|(_, value)| value.is_empty())
                        };
                        let value = cells.next_if(is_value).map_or(value, |next| next.trim_matches('_'));
                        rest.extend(self.field(label, value.into()));
                    }
                    None => rest.push(part.to_owned()),
                }
            }
        }
        if self.keeps_rest && !rest.is_empty() {
            self.study.plan.notes.push(rest.join(" | ").into());
        }
    }

    /// Returns the pair as text if the plan has no place left for it.
    fn field(&mut self, label: &str, value: Text) -> Option<String> {
        let plan = &mut self.study.plan;
        let key = Values::get().plan_field(label).unwrap_or_default();
        if value.is_empty() {
            return None;
        }
        if key == "team" && plan.team.is_empty() {
            let names = value.split([',', ';', '\n', '、']).map(str::trim).filter(|name| !name.is_empty());
            plan.team = names.map(|name| Member { name: name.into(), ..Member::default() }).collect();
            return None;
        }
        let is_free = self.keeps_rest && plan.fields.get(label).is_none_or(|known| *known == value);
        match slot(plan, key) {
            Some(slot) if slot.is_empty() || *slot == value => *slot = value,
            _ if is_free => drop(plan.fields.insert(label.to_owned(), value)),
            _ => return Some(format!("{label}: {value}")),
        }
        None
    }
}

fn slot<'a>(plan: &'a mut Plan, key: &str) -> Option<&'a mut Text> {
    Some(match key {
        "object" => &mut plan.object,
        "number" => &mut plan.number,
        "revision" => &mut plan.revision,
        "date" => &mut plan.date,
        "product" => &mut plan.product,
        "maker" => &mut plan.maker,
        "department" => &mut plan.department,
        "author" => &mut plan.author,
        "responsible" => &mut plan.responsible,
        "leader" => &mut plan.leader,
        "approver" => &mut plan.approver,
        "scope" => &mut plan.scope,
        "start" => &mut plan.actual.start,
        "end" => &mut plan.actual.end,
        _ => return None,
    })
}

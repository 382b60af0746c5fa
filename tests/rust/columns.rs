//! The columns, their openings and the map, against Theorem 1 built literally.

use super::model::*;
use crate::Direction::Forward;
use crate::structure::columns::{columns_around, ranks_of};
use crate::structure::map::Window;
use crate::structure::openings::openings;
use crate::structure::working::rank_sums;
use crate::{BigUint, MoveKind};

/// The partition, and what each opening makes of it, until it has only 2s and 1s.
fn opened(parts: &[u128]) -> Vec<Parts> {
    let mut all = vec![parts.to_vec()];
    while let Some(last) = all.last().filter(|last| last.iter().any(|&part| part > 2)) {
        all.push(halved(last));
    }
    all
}

#[test]
fn the_first_nine_columns_are_whole_and_walking_them_gives_the_path() {
    for parts in up_to(20).filter(|parts| column_of(parts) <= 8) {
        let n = sum(parts);
        let mut walked = Vec::new();
        for (number, mut column) in (0..).zip(columns_around(&term(parts), n)) {
            assert_eq!(column.number, number);
            assert!(column.cells.iter().map(|cell| cell.row).eq(0..path(number).len()));
            if column.is_walked_down() {
                column.cells.reverse();
            }
            walked.extend(column.cells.into_iter().map(|cell| cell.half));
        }
        let expected = path(n).iter().filter(|parts| column_of(parts) <= 8);
        assert_eq!(walked, expected.map(|parts| partition(&halved(parts))).collect::<Vec<_>>());
    }
}

#[test]
fn tall_columns_show_their_ends_and_the_neighbours_with_a_gap_where_cells_are_left_out() {
    for parts in path(30).iter().filter(|parts| column_of(parts) > 8) {
        let (own, here) = (column_of(parts), index_of(&halved(parts)));
        let columns = columns_around(&term(parts), 30);
        assert!(columns.iter().map(|column| column.number).eq(own - 1..=15.min(own + 1)));
        for column in &columns {
            let whole = path(column.number);
            let height_of = |half| whole.iter().position(|parts| &partition(parts) == half).unwrap();
            let heights: Vec<usize> = column.cells.iter().map(|cell| height_of(&cell.half)).collect();
            let is_shown = |&height: &usize| {
                let is_near = column.number == own && height.abs_diff(here) <= 1;
                is_near || height == 0 || height == whole.len() - 1
            };
            assert_eq!(heights, (0..whole.len()).filter(is_shown).collect::<Vec<_>>());

            let rows: Vec<usize> = column.cells.iter().map(|cell| cell.row).collect();
            // Seven rows hold the two ends, three cells and two gaps. Each pair of twins has a row more.
            assert_eq!((rows[0], rows[rows.len() - 1] as u128), (0, 6 + column.number / 2 - own / 2));
            for (rows, heights) in rows.windows(2).zip(heights.windows(2)) {
                assert!(rows[0] < rows[1]);
                assert_eq!(rows[0] + 1 == rows[1], heights[0] + 1 == heights[1], "{parts:?}");
            }
        }
    }
}

#[test]
fn a_cell_is_joined_to_the_one_in_the_next_column_with_one_more_1_in_its_half() {
    for pair in columns_around(&term(&[]), 16).windows(2) {
        for cell in &pair[0].cells {
            let half = &path(pair[0].number)[cell.row];
            assert_eq!(pair[1].row_joined_to(cell), Some(index_of(&moved(half, MoveKind::Add, 0))));
        }
    }
    let columns = columns_around(&term(&[8, 8, 2]), 20);
    let [.., inner, top] = &columns[1].cells[..] else { panic!("too few cells") };
    assert_eq!(columns[2].row_joined_to(inner), None, "the cell that it reaches is left out");
    assert_eq!(columns[1].row_joined_to(&columns[0].cells[1]), Some(top.row));
}

#[test]
fn opening_stops_in_the_bottom_row() {
    for parts in up_to(32) {
        let expected: Vec<_> = opened(parts).iter().map(|own| partition(own)).collect();
        assert_eq!(openings(&partition(parts)), expected);
    }
}

#[test]
fn a_rank_is_the_earlier_columns_plus_the_place_in_its_own() {
    for parts in path(22) {
        let (sums, expected) = (rank_sums(&term(parts), &mut |_| ()), opened(parts));
        assert_eq!(sums.len(), expected.len());
        for (working, own) in sums.iter().zip(&expected) {
            let columns: Vec<u128> = path(sum(own)).iter().map(|parts| column_of(parts)).collect();
            let first = columns.iter().position(|&column| column == column_of(own)).unwrap();
            let last = columns.iter().rposition(|&column| column == column_of(own)).unwrap();
            let place = index_of(own) - first;
            assert_eq!(working.before, first.into());
            assert_eq!(working.ranks(), ((first + 1).into(), (last + 1).into()));
            assert_eq!(ranks_of(column_of(own)), working.ranks());
            assert_eq!(working.cells, (last - first + 1).into());
            assert_eq!(working.height, (index_of(&halved(own)) + 1).into());
            assert_eq!(working.place, (place + 1).into());
            assert_eq!(working.rank, (index_of(own) + 1).into());
            assert_eq!(working.mirrored_rank(), (last - place + 1).into());
        }
    }
}

#[test]
fn the_map_zooms_out_until_the_largest_parts_fit_and_they_walk_it_cell_by_cell() {
    let zoomed = |parts: &Parts, zoom| (0..zoom).fold(parts.clone(), |parts, _| halved(&parts));
    for columns in [1, 3, 5, 9] {
        for parts in path(26) {
            let window = Window::around(&term(parts), 26, columns);
            let zoom = (0..).find(|&zoom| column_of(&zoomed(parts, zoom)) < columns).unwrap();
            assert_eq!((window.zoom, window.m), (zoom, sum(&zoomed(parts, zoom))));

            let on_map = path(window.m).iter().filter(|parts| column_of(parts) < columns);
            let cells: Vec<Parts> = on_map.map(|parts| without_ones(parts)).collect();
            assert_eq!(window.cells, cells.len().into());
            let cell_of = |parts| cells.iter().position(|cell| *cell == without_ones(&zoomed(parts, zoom)));
            for other in path(26).iter().step_by(7).chain([parts]) {
                assert_eq!(window.cell_of(&term(other)), cell_of(other).map(|cell| BigUint::from(cell + 1)));
            }
            let (from, to) = (cell_of(parts).unwrap(), neighbour(parts, Forward).and_then(cell_of));
            if let Some(to) = to.filter(|&to| to != from) {
                assert_eq!(to, if window.runs_forward { from + 1 } else { from - 1 });
            }
        }
    }
}

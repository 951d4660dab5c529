//! The outline that a viewer shows beside the pages: a bookmark for each heading.

use pdf_writer::{Pdf, Ref, TextStr};

pub struct Bookmark {
    pub title: String,
    pub level: u8,
    pub page: usize,
    /// In points, from the bottom of the page.
    pub top: f32,
}

/// Writes the outline as `root`. A bookmark lies under the nearest earlier one of a lower level, and only those of the
/// first level are open.
pub fn write(file: &mut Pdf, next: &mut Ref, root: Ref, bookmarks: &[Bookmark], pages: &[Ref]) {
    let ids = Vec::from_iter(bookmarks.iter().map(|_| next.bump()));
    // The root's children come last.
    let mut children = vec![Vec::new(); bookmarks.len() + 1];
    for (index, bookmark) in bookmarks.iter().enumerate() {
        let parent = bookmarks[..index].iter().rposition(|earlier| earlier.level < bookmark.level);
        children[parent.unwrap_or(bookmarks.len())].push(index);
    }
    let mut visible = 0;
    for (parent, siblings) in children.iter().enumerate() {
        for (position, &index) in siblings.iter().enumerate() {
            let Bookmark { title, page, top, .. } = &bookmarks[index];
            let mut item = file.outline_item(ids[index]);
            item.title(TextStr(title)).parent(ids.get(parent).copied().unwrap_or(root));
            item.dest().page(pages[*page]).xyz(0.0, *top, None);
            if let Some(&before) = siblings[..position].last() {
                item.prev(ids[before]);
            }
            if let Some(&after) = siblings.get(position + 1) {
                item.next(ids[after]);
            }
            let (is_open, count) = (parent == bookmarks.len(), children[index].len() as i32);
            if let (Some(&first), Some(&last)) = (children[index].first(), children[index].last()) {
                item.first(ids[first]).last(ids[last]).count(if is_open { count } else { -count });
            }
            visible += if is_open { 1 + count } else { 0 };
        }
    }
    let (mut outline, top_level) = (file.outline(root), &children[bookmarks.len()]);
    if let (Some(&first), Some(&last)) = (top_level.first(), top_level.last()) {
        outline.first(ids[first]).last(ids[last]).count(visible);
    }
}

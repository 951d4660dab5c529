//! The structure tree, which tells a screen reader what the pages' content is, and in which order to read it.

use pdf_writer::types::{ActionType, AnnotationType, StructRole};
use pdf_writer::writers::StructTreeRoot;
use pdf_writer::{Finish, Name, Pdf, Ref, Str, TextStr};

use crate::draw::tagged::Role;

const DOCUMENT: usize = 0;
const HEADINGS: [StructRole; 3] = [StructRole::H1, StructRole::H2, StructRole::H3];

struct Element {
    role: StructRole,
    parent: usize,
    page: usize,
    /// What is read in place of its content.
    description: Option<String>,
    children: Vec<Child>,
}

enum Child {
    Element(usize),
    /// Marked content of the element's page, by its id.
    Content(i32),
    Link(usize),
}

pub struct Link {
    pub element: usize,
    pub address: String,
    /// In points, from the bottom left of the page.
    pub place: pdf_writer::Rect,
}

pub struct Structure {
    elements: Vec<Element>,
    /// For each page, the element that each marked content belongs to.
    owners: Vec<Vec<usize>>,
    links: Vec<Link>,
    heading_level: u8,
}

impl Default for Structure {
    fn default() -> Self {
        let document = Element {
            role: StructRole::Document,
            parent: DOCUMENT,
            page: 0,
            description: None,
            children: Vec::new(),
        };
        Self { elements: vec![document], owners: Vec::new(), links: Vec::new(), heading_level: 0 }
    }
}

impl Structure {
    pub fn start_page(&mut self) {
        self.owners.push(Vec::new());
    }

    pub fn add_element(&mut self, role: StructRole, parent: usize, description: Option<&str>) -> usize {
        let (element, page) = (self.elements.len(), self.owners.len() - 1);
        self.elements.push(Element {
            role,
            parent,
            page,
            description: description.map(String::from),
            children: Vec::new(),
        });
        self.elements[parent].children.push(Child::Element(element));
        element
    }

    /// The element for a part of the page, or `None` if that is not read.
    pub fn add_part(&mut self, role: &Role) -> Option<usize> {
        Some(match role {
            Role::Decoration => return None,
            &Role::Heading(level) => {
                // No level may be skipped, as one would be in notes that have no sections.
                self.heading_level = level.min(self.heading_level + 1);
                self.add_element(HEADINGS[usize::from(self.heading_level - 1)], DOCUMENT, None)
            }
            Role::Paragraph => self.add_element(StructRole::P, DOCUMENT, None),
            Role::Term => {
                let open =
                    self.last_child(DOCUMENT).filter(|&last| self.elements[last].role == StructRole::L);
                let list = open.unwrap_or_else(|| self.add_element(StructRole::L, DOCUMENT, None));
                let item = self.add_element(StructRole::LI, list, None);
                self.add_element(StructRole::Lbl, item, None)
            }
            Role::Definition => {
                let item = self.last_child(self.last_child(DOCUMENT)?)?;
                self.add_element(StructRole::LBody, item, None)
            }
            Role::Figure { description } => self.add_element(StructRole::Figure, DOCUMENT, Some(description)),
            Role::Link { description, .. } => {
                let paragraph = self.add_element(StructRole::P, DOCUMENT, None);
                self.add_element(StructRole::Link, paragraph, Some(description))
            }
        })
    }

    fn last_child(&self, parent: usize) -> Option<usize> {
        if let Child::Element(last) = self.elements[parent].children.last()? { Some(*last) } else { None }
    }

    /// Gives the name and the id with which to mark the element's next content.
    pub fn add_content(&mut self, element: usize) -> (Name<'static>, i32) {
        let Element { role, page, children, .. } = &mut self.elements[element];
        let id = self.owners[*page].len() as i32;
        self.owners[*page].push(element);
        children.push(Child::Content(id));
        (role.to_name(), id)
    }

    pub fn add_link(&mut self, link: Link) {
        self.elements[link.element].children.push(Child::Link(self.links.len()));
        self.links.push(link);
    }

    /// Writes the tree as `root`, and gives each page's link annotations. A page's key in the parent tree is its index,
    /// and the links' keys follow.
    pub fn write(&self, file: &mut Pdf, next: &mut Ref, root: Ref, pages: &[Ref]) -> Vec<Vec<Ref>> {
        let mut new_ids = |count: usize| Vec::from_iter((0..count).map(|_| next.bump()));
        let [ids, link_ids, owner_ids] =
            [self.elements.len(), self.links.len(), pages.len()].map(&mut new_ids);
        for (index, element) in self.elements.iter().enumerate() {
            let mut out = file.struct_element(ids[index]);
            out.kind(element.role).parent(if index == DOCUMENT { root } else { ids[element.parent] });
            if index != DOCUMENT {
                out.page(pages[element.page]);
            }
            if let Some(description) = &element.description {
                out.alt(TextStr(description));
            }
            let mut children = out.children();
            for child in &element.children {
                match *child {
                    Child::Element(child) => children.struct_element(ids[child]).finish(),
                    Child::Content(id) => children.marked_content_id(id).finish(),
                    Child::Link(link) => children.object_ref().object(link_ids[link]).finish(),
                }
            }
        }
        for (owners, &id) in self.owners.iter().zip(&owner_ids) {
            file.indirect(id).array().items(owners.iter().map(|&element| ids[element]));
        }

        let mut annotations = vec![Vec::new(); pages.len()];
        for (index, Link { element, address, place }) in self.links.iter().enumerate() {
            let Element { page, description, .. } = &self.elements[*element];
            let mut out = file.annotation(link_ids[index]);
            out.subtype(AnnotationType::Link).rect(*place).border(0.0, 0.0, 0.0, None);
            out.contents(TextStr(description.as_deref().unwrap_or(address)))
                .struct_parent((pages.len() + index) as i32);
            out.action().action_type(ActionType::Uri).uri(Str(address.as_bytes()));
            annotations[*page].push(link_ids[index]);
        }

        let mut tree = file.indirect(root).start::<StructTreeRoot>();
        tree.child(ids[DOCUMENT]);
        let mut parent_tree = tree.parent_tree();
        let mut entries = parent_tree.nums();
        for (key, id) in
            (0..).zip(owner_ids.into_iter().chain(self.links.iter().map(|link| ids[link.element])))
        {
            entries.insert(key, id);
        }
        annotations
    }
}

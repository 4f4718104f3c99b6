#include "ui/document/document.h"

#include <algorithm>

namespace quadcover {

/// Undoing and redoing are the same swap.
class Document::Step final : public QUndoCommand {
public:
    Step(Document& document, Edit edit)
        : QUndoCommand(edit.text), document_(document), edit_(std::move(edit)),
          before_(document.preview_ ? document.selectionBeforePreview_ : document.selection_),
          after_(edit_.selection.value_or(before_)) {}

    void redo() override { swap(after_); }
    void undo() override { swap(before_); }
    [[nodiscard]] int id() const override { return edit_.repeats ? 1 : -1; }

    /// This step already holds the older values of all that the later one changed.
    bool mergeWith(const QUndoCommand* later) override {
        const auto* step = dynamic_cast<const Step*>(later);
        return step != nullptr && step->text() == text() && step->before_ == before_;
    }

private:
    void swap(const Selection& selection) {
        Content content = document_.settled();
        document_.preview_.reset();
        document_.beforePreview_ = {};
        emit document_.interrupted();
        edit_.swapInto(content);
        document_.show(std::move(content), selection,
                       std::holds_alternative<Content>(edit_.change));
    }

    Document& document_;
    Edit edit_;
    Selection before_;
    Selection after_;
};

Document::Document() {
    for (const QUndoStack* stack : {&history_, &asideHistory_}) {
        connect(stack, &QUndoStack::indexChanged, this, &Document::historyChanged);
    }
}

bool Document::isSelected(std::uint32_t sensor) const {
    return std::ranges::binary_search(selection_, sensor);
}

void Document::reset(Content content) {
    own_.reset();
    history_.clear();
    replace(std::move(content));
}

void Document::goAside(Content content) {
    if (!own_) {
        own_ = settled();
    }
    replace(std::move(content));
}

void Document::comeBack() {
    if (std::optional<Content> own = std::exchange(own_, std::nullopt)) {
        replace(std::move(*own));
    }
}

void Document::replace(Content content) {
    preview_.reset();
    emit interrupted();
    asideHistory_.clear();
    show(std::move(content), {}, true);
    emit historyChanged();
}

void Document::apply(Edit edit) {
    if (std::holds_alternative<Content>(edit.change)) {
        edit.selection = Selection();
    }
    const auto* sensors = std::get_if<SensorEdit>(&edit.change);
    if (sensors == nullptr || !sensors->rows.empty()) {
        history().push(new Step(*this, std::move(edit)));
    }
}

void Document::select(Selection selection) {
    if (selection != selection_) {
        selection_ = std::move(selection);
        emit selectionChanged();
    }
}

void Document::preview(Edit edit) {
    if (!preview_) {
        beforePreview_ = content_;
        selectionBeforePreview_ = selection_;
    }
    preview_ = edit;
    Content content = beforePreview_;
    edit.swapInto(content);
    show(std::move(content), edit.selection.value_or(selectionBeforePreview_), false);
}

void Document::commitPreview() {
    if (preview_) {
        apply(*preview_);
    }
}

void Document::cancelPreview() {
    if (preview_) {
        preview_.reset();
        show(std::exchange(beforePreview_, {}), selectionBeforePreview_, false);
    }
}

void Document::show(Content content, Selection selection, bool isNewScene) {
    // Both are in place before either is announced, so no listener sees a row that is gone.
    const bool isNewSelection = selection != selection_;
    content_ = std::move(content);
    selection_ = std::move(selection);
    emit changed(isNewScene);
    if (isNewSelection) {
        emit selectionChanged();
    }
}

} // namespace quadcover

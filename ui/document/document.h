#pragma once

#include "ui/document/edit.h"

#include <QObject>
#include <QUndoStack>

namespace quadcover {

/// The scene being edited, with its selection and its history. Every change goes through here.
class Document : public QObject {
    Q_OBJECT

public:
    /// As it looks now, a drag in progress included.
    [[nodiscard]] const Content& content() const { return content_; }
    /// As it was before the drag in progress.
    [[nodiscard]] const Content& settled() const { return preview_ ? beforePreview_ : content_; }
    [[nodiscard]] Surface surface() const { return content_.surface; }
    [[nodiscard]] const Region& region() const { return *content_.region; }
    [[nodiscard]] const Sensors& sensors() const { return *content_.sensors; }
    [[nodiscard]] const Selection& selection() const { return selection_; }
    [[nodiscard]] bool isSelected(std::uint32_t sensor) const;
    [[nodiscard]] bool isPreviewing() const { return preview_.has_value(); }
    [[nodiscard]] QUndoStack& history() { return history_; }

    /// Starts afresh, with no history.
    void reset(Content content);
    void apply(Edit edit);
    void select(Selection selection);

    /// Shows an edit of settled() in place of the last one shown. However many follow each other,
    /// commitPreview makes one step of them.
    void preview(Edit edit);
    void commitPreview();
    void cancelPreview();

signals:
    /// `isNewScene` when the content was replaced whole.
    void changed(bool isNewScene);
    void selectionChanged();
    /// The settled content is about to change, so a gesture begun on it is void.
    void interrupted();

private:
    class Step;

    void show(Content content, Selection selection, bool isNewScene);

    Content content_;
    Selection selection_;
    std::optional<Edit> preview_;
    Content beforePreview_;
    Selection selectionBeforePreview_;
    QUndoStack history_;
};

} // namespace quadcover

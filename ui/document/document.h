#pragma once

#include "ui/document/edit.h"

#include <QObject>
#include <QUndoStack>

namespace quadcover {

/// The scene being edited, with its selection and its history. Every change goes through here.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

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
    [[nodiscard]] QUndoStack& history() { return own_ ? asideHistory_ : history_; }

    /// Starts afresh, with no history.
    void reset(Content content);
    /// Shows another scene for a while, with a history of its own, until comeBack or reset.
    void goAside(Content content);
    /// To the scene and the history as they were.
    void comeBack();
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
    /// There may be another step to undo or to redo.
    void historyChanged();
    /// The settled content is about to change, so a gesture begun on it is void.
    void interrupted();

private:
    class Step;

    void replace(Content content);
    void show(Content content, Selection selection, bool isNewScene);

    Content content_;
    Selection selection_;
    std::optional<Edit> preview_;
    Content beforePreview_;
    Selection selectionBeforePreview_;
    QUndoStack history_;
    /// The user's scene, while another is shown.
    std::optional<Content> own_;
    QUndoStack asideHistory_;
};

} // namespace quadcover

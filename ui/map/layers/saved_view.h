#pragma once

#include "ui/style/appearance.h"

#include <QJsonObject>
#include <QString>
#include <QStringList>

namespace quadcover {

/// As project files and the command line name them, in the order of LeafColouring.
inline const QStringList& colouringNames() {
    static const QStringList kNames{"plain", "rule", "samples"};
    return kNames;
}

/// Plain for a name that is not known.
[[nodiscard]] LeafColouring colouringNamed(const QString& name);

/// The layers and the colouring, as the keys of a project's view.
[[nodiscard]] QJsonObject appearanceJson(const Appearance& appearance);
/// What the view does not say, or says wrongly, is as usual.
void restoreAppearance(const QJsonObject& view, Appearance& appearance);

} // namespace quadcover

// Runs an object's textures and brushes, one after another, each over all the lanes that show the object.
#pragma once

#include <span>

#include "model/scene.h"
#include "shading/canvas.h"

namespace reimagine {

/// The layers of the object's surface or, given its `light`, those that tint that.
std::vector<PlacedLayer> placeLayers(const Object& object, int frame, const Light* light = nullptr);

/// Whether the layers can let light through a surface that is otherwise opaque.
bool addsFilter(std::span<const PlacedLayer> layers);

/// Changes the lanes of `mask`. `mesh` is null for other shapes. Without `filtered`, brushes show their texels.
void applyLayers(std::span<const PlacedLayer> layers, const Mesh* mesh, bool filtered, Mask mask, const Sight& sight,
                 Patches& patches);

/// The same for one point.
void applyLayers(std::span<const PlacedLayer> layers, const Mesh* mesh, bool filtered, Patch& patch);

/// The share of a light that its textures send to each of `positions`, which lie in `towards` of it.
Vec3s lightTint(std::span<const PlacedLayer> layers, const Vec3s& positions, const Vec3s& towards);

}  // namespace reimagine

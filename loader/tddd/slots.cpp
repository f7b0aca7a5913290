// Turbo Silver's numbered brushes, stencils and textures. Chosen: all three use their object's own axes.
#include "loader/tddd/tddd.h"
#include "loader/tddd/texture_names.h"

namespace reimagine::tddd {
namespace {

/// A flat brush on a surface or stencil covers it exactly, however it is skewed. A globe is centred on its object.
Layer brushLayer(const SlotUse& use, const Axes& axes, ReelPtr reel) {
  const Brush brush{.reel = std::move(reel),
                    .wrapX = (use.wrap & 1) != 0,
                    .wrapZ = (use.wrap & 2) != 0,
                    .anyDepth = true,
                    .blocky = true};
  if (brush.wrapX && brush.wrapZ) return {brush, axes.frame * translation({0, 0, -axes.size.z / 2}), axes.size};
  if (!use.isParallelogram || use.wrap != 0) return {brush, axes.frame, axes.size};
  const Vec3 side = axes.frame.vector(secondSide(axes.size));
  return {brush,
          {axes.frame.x, unit(cross(side, axes.frame.x)), unit(side), axes.frame.origin},
          {axes.size.x, 1, length(side)}};
}

}  // namespace

Figure withSlotsFilled(const Document& document, const Source& source, Library& library) {
  Figure figure = document.figure;
  const CellInfo cell = document.cell.value_or(CellInfo());
  TextureNames textures;
  for (std::size_t k = 0; k < figure.size(); ++k) {
    const SlotUse& use = document.slots[k];
    Object& object = figure[k].object;
    const auto named = [&](const std::map<int, std::string>& names, int number,
                           std::string_view kind) -> const std::string* {
      if (names.contains(number)) return &names.at(number);
      library.diagnostics().warn(
          "{}: \"{}\" is rendered without {} {}: {}", source.name, object.name, kind, number,
          document.cell ? "the cell gives no file for that number" : "only a cell says which file that is");
      return nullptr;
    };
    const auto reel = [&](const std::string* name, std::string_view kind) {
      return name ? library.reel(*name, 0, kind, source) : nullptr;
    };

    // Every object has a texture number, so only its parameters show that it is textured.
    const bool textured = use.parameters != SlotUse().parameters;
    if (const std::string* name = textured ? named(cell.textures, use.texture, "texture") : nullptr) {
      Texture texture{.parameters = use.parameters, .early = true};
      if (textures.identify(*name, {}, object.name, texture))
        object.material.layers.push_back({texture, object.axes.frame, object.axes.size});
    }
    if (const ReelPtr brush = use.brush ? reel(named(cell.brushes, *use.brush, "brush"), "brush") : nullptr) {
      object.material.layers.push_back(brushLayer(use, object.axes, brush));
    }
    if (const ReelPtr stencil =
            use.isStencil && object.mesh() ? reel(named(cell.stencils, use.stencil, "stencil"), "stencil") : nullptr) {
      Mesh mesh = *object.mesh();
      mesh.stencil = stencil->pictures.front();
      object.shape = share(std::move(mesh));
    }
  }
  textures.warnAboutUnknown(source.name, library.diagnostics());
  return figure;
}

}  // namespace reimagine::tddd

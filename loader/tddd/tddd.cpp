#include "loader/tddd/tddd.h"

#include "loader/tddd/part_builder.h"
#include "model/motion/bones.h"

namespace reimagine::tddd {
namespace {

bool isEditorOnly(const std::string& id) { return id == "BBOX" || id == "DTOO"; }

Node readDescription(const ByteReader& body, Diagnostics& diagnostics) {
  Node node;
  forEachChunk(body, diagnostics, [&](iff::Chunk& chunk) {
    return readAttributeChunk(chunk, node, diagnostics) || readMeshChunk(chunk, node.mesh, diagnostics) ||
           readLayerChunk(chunk, node, diagnostics) || readMotionChunk(chunk, node, diagnostics) ||
           readGeneratorChunk(chunk, node) || readStateChunk(chunk, node, diagnostics) || isEditorOnly(chunk.id);
  });
  return node;
}

Node readExternal(const ByteReader& body, Diagnostics& diagnostics) {
  Node node;
  node.turboSilver = true;
  External& external = node.external.emplace();
  forEachChunk(body, diagnostics, [&](iff::Chunk& chunk) {
    ByteReader& in = chunk.body;
    if (chunk.id == "LOAD") external.file = in.text(in.left());
    // The matrix is stored by rows.
    if (chunk.id == "MTRX") external = {external.file, readVector(in), readVector(in), transposed(readMatrix(in))};
    return chunk.id == "LOAD" || chunk.id == "MTRX";
  });
  return node;
}

/// An OBJ chunk: each DESC opens a level of the tree and each TOBJ closes one.
void readHierarchy(const ByteReader& body, std::vector<Node>& nodes, Diagnostics& diagnostics) {
  std::vector<int> open;
  forEachChunk(body, diagnostics, [&](iff::Chunk& chunk) {
    if (chunk.id == "TOBJ" && !open.empty()) open.pop_back();
    if (chunk.id != "DESC" && chunk.id != "EXTR") return chunk.id == "TOBJ";
    if (open.size() > limits::kNesting) {
      fail<LimitError>("{}: objects are nested past the limit of {} deep", chunk.body.where(), limits::kNesting);
    }
    SceneSize(body.file()).addObjects(nodes.size() + 1);
    Node node = chunk.id == "DESC" ? readDescription(chunk.body, diagnostics) : readExternal(chunk.body, diagnostics);
    node.where = chunk.body.where();
    node.part.object.parent = open.empty() ? kNoParent : open.back();
    if (chunk.id == "DESC") open.push_back(static_cast<int>(nodes.size()));
    nodes.push_back(std::move(node));
    return true;
  });
}

/// Chosen: an external file is scaled along its first object's axes and turned about its position, then moved.
Affine placementOf(const External& external, const Axes& head) {
  const Affine& axes = head.frame;
  const Affine stretch =
      external.scale == splat(1) ? Affine{} : linearPart(axes) * scaling(external.scale) * transposed(axes);
  return translation(external.translate) * about(axes.origin, external.rotate * stretch);
}

void includeExternal(const External& external, const Node& node, Document& document, SceneSize& size,
                     const Source& source, Library& library) {
  if (external.file.empty()) return library.diagnostics().warn("{}: it names no file to load", node.where);
  const auto included = library.document(external.file, source, true);
  if (!included || included->figure.empty()) return;
  const Affine placement = placementOf(external, included->figure.front().object.worldAxes());
  const int first = static_cast<int>(document.figure.size());
  for (Part part : included->figure) {
    size.add(part.object);
    part.object.parent = part.object.parent == kNoParent ? node.part.object.parent : part.object.parent + first;
    part.object.motion = placement * part.object.motion;
    document.figure.push_back(std::move(part));
  }
  document.slots.insert(document.slots.end(), included->slots.begin(), included->slots.end());
}

/// A group of blobs becomes one mesh, with a colour for each face and otherwise the surface of its first blob.
void warnAboutBlobs(const Figure& figure, const Source& source, Diagnostics& diagnostics) {
  std::map<int, const Material*> heads;  // by the object that they hang from
  for (const Part& part : figure) {
    const int parent = part.object.parent;
    if (!part.blob || parent == kNoParent) continue;
    const Material& own = part.object.material;
    const Material& head =
        *heads.try_emplace(parent, figure[parent].blob ? &figure[parent].object.material : &own).first->second;
    Finish finish = own.finish;
    finish.colour = head.finish.colour;
    bool same = own.layers.size() <= head.layers.size() && own.fog.length == head.fog.length;
    forEachAttribute(finish, head.finish, [&](const auto& a, const auto& b) { same = same && a == b; });
    if (!same) {
      diagnostics.warn("{}: of the blob \"{}\", only the colour is rendered; its other attributes are its group's",
                       source.name, part.object.name);
    }
  }
}

void buildFigure(std::vector<Node>& nodes, Document& document, const Source& source, Library& library) {
  PartBuilder builder(source, library, document.turboSilver);
  SceneSize size(source.name);
  std::vector<int> placeInFigure;
  std::vector<HeritagePtr> passedOn;  // by each node
  for (Node& node : nodes) {
    Object& object = node.part.object;
    HeritagePtr heritage = object.parent == kNoParent ? std::make_shared<Heritage>() : passedOn[object.parent];
    if (object.parent != kNoParent) object.parent = placeInFigure[object.parent];
    const Affine parentFrame = object.parent == kNoParent ? Affine{} : document.figure[object.parent].object.axes.frame;
    placeInFigure.push_back(static_cast<int>(document.figure.size()));
    if (node.external) {
      includeExternal(*node.external, node, document, size, source, library);
    } else {
      document.figure.push_back(builder.build(node, heritage, parentFrame));
      document.slots.push_back(node.slots);
      size.add(document.figure.back().object);
    }
    passedOn.push_back(std::move(heritage));
  }
  builder.warnAboutTextures();
  warnAboutBlobs(document.figure, source, library.diagnostics());
  bindBones(document.figure, source.name, library.diagnostics());
}

}  // namespace

Document read(ByteSpan bytes, const Source& source, Library& library, bool inCell) {
  Diagnostics& diagnostics = library.diagnostics();
  Document document;
  std::vector<Node> nodes;
  forEachChunk(iff::openForm(bytes, source.name, diagnostics), diagnostics, [&](iff::Chunk& chunk) {
    if (chunk.id == "INFO") document.cell = readCellInfo(chunk.body, diagnostics);
    if (chunk.id == "OBJ ") readHierarchy(chunk.body, nodes, diagnostics);
    return chunk.id == "INFO" || chunk.id == "OBJ ";
  });
  document.turboSilver =
      inCell || document.cell || std::any_of(nodes.begin(), nodes.end(), [](auto& n) { return n.turboSilver; });
  buildFigure(nodes, document, source, library);
  return document;
}

std::string describe(const Document& document) {
  return document.cell ? "Turbo Silver cell" : document.turboSilver ? "Turbo Silver object" : "Imagine object";
}

}  // namespace reimagine::tddd

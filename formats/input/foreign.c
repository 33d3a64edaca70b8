#include "formats/input/foreign.h"

#define AS_IMAGE "; convert it to PNG, PGM or CSV, which emd reads"
#define AS_EDGES "; save its edges as \"source,target,weight\""
#define BY_NETWORKX                                                                                \
  "; read it with NetworkX and pass that graph to the Python package, or save it as an edge list"

typedef struct signature {
  const char *starts; /* any of these, between bars */
  const char *holds;  /* must also appear somewhere */
  const char *kind;
} signature;

static const signature BINARY[] = {
    {"PK\3\4", "", "a zip archive or a workbook; unpack it, or save it as CSV"},
    {"\xd0\xcf\x11\xe0", "", "a workbook; save it as CSV"},
    {"7z\xbc\xaf|Rar!\x1a", "", "an archive; unpack it"},
    {"BZh", "1AY&SY", "compressed with bzip2; only gzip and xz are read"},
    {"\x28\xb5\x2f\xfd", "", "compressed with zstd; only gzip and xz are read"},
    {"\x1f\x8b", "", "compressed twice; inflate it once"},
    {"\x89PNG", "", "a PNG image; emd is the command for images"},
    {"P2\n|P5\n", "", "a PGM image; emd is the command for images"},
    {"\xff\xd8\xff", "", "a JPEG image" AS_IMAGE},
    {"GIF87a|GIF89a", "", "a GIF image" AS_IMAGE},
    {"RIFF", "WEBPVP8", "a WebP image" AS_IMAGE},
    {"\x93NUMPY", "",
     "a NumPy array, which only emd reads; save it as CSV, or use the Python package"},
    {"\x80\2|\x80\3|\x80\4|\x80\5", "", "a Python pickle; load it, and use the Python package"},
    {"\x89HDF|MATLAB 5.0 MAT", "", "an HDF5 or MATLAB file; save the data as CSV"},
    {"PAR1\x15|ARROW1", "", "a Parquet or Arrow table; save it as CSV"},
    {"SQLite format 3", "", "an SQLite database or a GeoPackage; export the table as CSV"},
    {"%PDF-", "", "a PDF document, not the data itself"},
    {"version https://git-lfs", "", "a Git LFS pointer, not the data itself"}};

/* These kinds have a NUL byte in their header, which no text has. */
static const signature WITH_NUL[] = {{"II*|MM", "", "a TIFF image" AS_IMAGE},
                                     {"BM", "", "a BMP image" AS_IMAGE},
                                     {"ply\n", "", "a PLY mesh" AS_EDGES},
                                     {"", "OSMHeader", "OpenStreetMap data" AS_EDGES},
                                     {"", "ustar", "a tar archive; unpack it"}};

static const signature TEXT[] = {
    {"<", "<graphml", "GraphML" BY_NETWORKX},
    {"<", "<gexf", "GEXF" BY_NETWORKX},
    {"<", "<osm", "OpenStreetMap data" AS_EDGES},
    {"<!DOCTYPE html|<!doctype html|<html", "", "a web page, not the data itself"},
    {"<?xml", "", "XML; save the data as CSV"},
    {"<NUMBER OF ZONES>", "\nOrigin",
     "a TNTP trip table, which gives each trip its own destination; the network is the _net "
     "file, and demands are lines of \"vertex amount\""},
    {"{\n|{\"|{ \"|[\n|[{|[ {|[[", "", "JSON; save the data as CSV, or use the Python package"},
    {"graph [|graph\n[|Creator \"", "node", "GML" BY_NETWORKX},
    {"digraph |digraph{|strict digraph ", "->", "a Graphviz graph" BY_NETWORKX},
    {"graph |graph{|strict graph ", "--", "a Graphviz graph" BY_NETWORKX},
    {"*Vertices |*vertices |*Network |*network ", "", "a Pajek network" BY_NETWORKX},
    {"ply\n", "", "a PLY mesh" AS_EDGES},
    {"P2\n", "", "a PGM image, which only emd reads, and not in UTF-16"},
    {"OFF\n|COFF\n", "", "an OFF mesh" AS_EDGES},
    {"solid", "facet normal", "an STL mesh" AS_EDGES},
    {"NAME", "EDGE_WEIGHT_TYPE", "a TSPLIB problem" AS_EDGES}};

static bool starts_with_any(span text, const char *starts) {
  for (;; starts++) {
    span start = {starts, strcspn(starts, "|")};
    if (text.length >= start.length && span_equal(start, (span){text.start, start.length})) {
      return true;
    }
    starts += start.length;
    if (*starts == '\0') {
      return false;
    }
  }
}

static const char *kind_among(span text, const signature *known, size_t count) {
  for (const signature *s = known; s < known + count; s++) {
    if (starts_with_any(text, s->starts) && span_find(text, s->holds) != NULL) {
      return s->kind;
    }
  }
  return NULL;
}

#define KIND_AMONG(text, known) kind_among((text), (known), sizeof(known) / sizeof *(known))

const char *foreign_binary_kind(span head) {
  enum { HEADER_BYTES = 512 };
  head.length = head.length < HEADER_BYTES ? head.length : HEADER_BYTES;
  const char *kind = KIND_AMONG(head, BINARY);
  return kind == NULL && span_has(head, '\0') ? KIND_AMONG(head, WITH_NUL) : kind;
}

const char *foreign_text_kind(span lines) { return KIND_AMONG(span_trim(lines), TEXT); }

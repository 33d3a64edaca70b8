/* PNG images. A pixel's mass is its grey value as stored, with no gamma correction. Colour becomes
 * 0.299 R + 0.587 G + 0.114 B, and opacity scales the mass. Stored certificates rely on this. */
#include "formats/image/formats.h"
#include "spec/base/memory.h"

#include <png.h>

enum { RED = 299, GREEN = 587, BLUE = 114, LUMA_EXPONENT = -3 };

typedef struct png_reader {
  input *in;
  psssp_image *picture;
  png_structp png;
  png_infop info;
  png_bytep pixels;
  psssp_status status;
  bool out_of_memory;
  png_colorp palette; /* NULL unless pixels are indices into it */
  int colours;
  png_bytep opacity; /* of the first `opacities` colours */
  int opacities;
  bool coloured;
  bool translucent;
} png_reader;

static png_voidp allocate(png_structp png, png_alloc_size_t size) {
  png_reader *r = png_get_mem_ptr(png);
  void *block = memory_array(1, size);
  r->out_of_memory |= block == NULL;
  return block;
}

static void release(png_structp png, png_voidp block) {
  (void)png;
  memory_free(block);
}

static void on_error(png_structp png, png_const_charp message) {
  png_reader *r = png_get_error_ptr(png);
  if (r->status == PSSSP_OK) {
    r->status = r->out_of_memory ? FAIL_NO_MEMORY(r->in->error)
                                 : INPUT_FAIL(r->in, "the PNG file is damaged: %s", message);
  }
  png_longjmp(png, 1);
}

/* libpng warns of metadata, none of which is used. */
static void on_warning(png_structp png, png_const_charp message) {
  (void)png;
  (void)message;
}

static void on_read(png_structp png, png_bytep buffer, size_t size) {
  png_reader *r = png_get_io_ptr(png);
  r->status = input_bytes(r->in, buffer, size);
  if (r->status != PSSSP_OK) {
    png_error(png, "");
  }
}

/* libpng would make an index past the palette black, without a word. */
static void look_up(const png_reader *r, uint64_t sample[4]) {
  int index = (int)sample[0];
  if (index >= r->colours) {
    png_error(r->png, "a pixel is not in the palette");
  }
  sample[0] = r->palette[index].red;
  sample[1] = r->palette[index].green;
  sample[2] = r->palette[index].blue;
  sample[3] = index < r->opacities ? r->opacity[index] : UINT8_MAX;
}

static bool add_row(png_reader *r, png_const_bytep at, int32_t row) {
  int stored = png_get_channels(r->png, r->info);
  int channels = r->palette != NULL ? 4 : stored;
  bool wide = png_get_bit_depth(r->png, r->info) == 16;
  uint64_t opaque = wide ? UINT16_MAX : UINT8_MAX;
  for (int32_t column = 0; column < r->picture->columns; column++) {
    uint64_t sample[4] = {0};
    for (int c = 0; c < stored; c++, at += 1 + wide) {
      sample[c] = wide ? png_get_uint_16(at) : *at;
    }
    if (r->palette != NULL) {
      look_up(r, sample);
    }
    bool colour = channels > 2 && (sample[0] != sample[1] || sample[1] != sample[2]);
    uint64_t luma = colour ? RED * sample[0] + GREEN * sample[1] + BLUE * sample[2]
                           : (RED + GREEN + BLUE) * sample[0];
    uint64_t alpha = channels % 2 == 0 ? sample[channels - 1] : opaque;
    r->coloured |= colour;
    r->translucent |= alpha != opaque;
    decimal mass = {.digits = luma * alpha / opaque, .exponent = LUMA_EXPONENT};
    if (!amounts_add(r->picture->mass, row * r->picture->columns + column, mass)) {
      return false;
    }
  }
  return true;
}

/* Any libpng call here may jump back to decode_guarded. */
static void decode(png_reader *r) {
  png_set_read_fn(r->png, r, on_read);
  png_set_keep_unknown_chunks(r->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
  png_set_crc_action(r->png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
  png_set_benign_errors(r->png, 0);
  png_set_user_limits(r->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
  png_read_info(r->png, r->info);
  r->status = image_set_size(r->in, png_get_image_height(r->png, r->info),
                             png_get_image_width(r->png, r->info), r->picture);
  if (r->status != PSSSP_OK) {
    return;
  }
  if (png_get_color_type(r->png, r->info) == PNG_COLOR_TYPE_PALETTE) {
    png_get_PLTE(r->png, r->info, &r->palette, &r->colours);
    png_get_tRNS(r->png, r->info, &r->opacity, &r->opacities, NULL);
    png_set_packing(r->png);
  } else {
    png_set_expand(r->png);
  }
  int passes = png_set_interlace_handling(r->png);
  png_read_update_info(r->png, r->info);
  size_t row_size = png_get_rowbytes(r->png, r->info);
  r->pixels = memory_array(passes > 1 ? r->picture->rows : 1, row_size);
  bool ok = r->pixels != NULL;
  for (int pass = 1; pass <= passes; pass++) {
    for (int32_t row = 0; ok && row < r->picture->rows; row++) {
      png_bytep at = r->pixels + (passes > 1 ? (size_t)row * row_size : 0);
      png_read_row(r->png, at, NULL);
      ok = pass < passes || add_row(r, at, row);
    }
  }
  if (ok) {
    png_read_end(r->png, r->info);
  } else {
    r->status = FAIL_NO_MEMORY(r->in->error);
  }
}

static void decode_guarded(png_reader *r) {
  if (setjmp(png_jmpbuf(r->png)) == 0) {
    decode(r);
  }
}

psssp_status image_png_read(input *in, psssp_image *picture) {
  png_reader r = {.in = in, .picture = picture};
  r.png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, &r, on_error, on_warning, &r, allocate,
                                   release);
  r.info = r.png == NULL ? NULL : png_create_info_struct(r.png);
  if (r.info == NULL) {
    r.status = FAIL_NO_MEMORY(in->error);
  } else {
    decode_guarded(&r);
  }
  png_destroy_read_struct(&r.png, &r.info, NULL);
  memory_free(r.pixels);
  if (r.status == PSSSP_OK && r.coloured) {
    INPUT_NOTE(in, DEPARTURE_COLOUR, 0, "colour was read as the mass 0.299 R + 0.587 G + 0.114 B");
  }
  if (r.status == PSSSP_OK && r.translucent) {
    INPUT_NOTE(in, DEPARTURE_COLOUR, 0, "each pixel's mass was scaled by its opacity");
  }
  bool ended = false; /* reaching the end checks any gzip or xz around the image */
  return r.status == PSSSP_OK ? input_ended(in, &ended) : r.status;
}

//! The logo, which is a PNG or JPEG file.

use std::io::Cursor;
use std::rc::Rc;

use fmea_document::Logo;
use krilla::geom::Transform;
use krilla::image::Image;
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::colorspace::ColorSpace;

use crate::failure::{Result, bad_logo};
use crate::frame::{Frame, Item};

/// As large as the width and the height allow.
pub(crate) fn frame(logo: &Logo, width: f64, height: f64) -> Result<Frame> {
    let image = if logo.is_png {
        Image::from_png(logo.bytes.clone().into(), false).map_err(bad_logo)?
    } else {
        jpeg(&logo.bytes)?
    };
    let [sx, ky, kx, sy, tx, ty] = right_way_up(&logo.bytes);
    let (mut across, mut down) = image.size();
    if sx == 0.0 {
        std::mem::swap(&mut across, &mut down);
    }
    let scale = (width / f64::from(across)).min(height / f64::from(down));
    let mut frame = Frame::new(f64::from(across) * scale, f64::from(down) * scale);
    let [x, y] = [frame.width as f32, frame.height as f32];
    let transform = Transform::from_row(sx * x, ky * y, kx * x, sy * y, tx * x, ty * y);
    frame.push((0.0, 0.0), Item::Image(Rc::new((image, transform))));
    Ok(frame)
}

fn jpeg(bytes: &[u8]) -> Result<Image> {
    // The file goes into the PDF as it is, so only decoding it here finds damage.
    let mut decoder = JpegDecoder::new(Cursor::new(bytes));
    let pixels = decoder.decode().map_err(bad_logo)?;
    match (decoder.input_colorspace(), decoder.info()) {
        // PDF/A takes printers' inks only with a profile of the press.
        (Some(ColorSpace::CMYK | ColorSpace::YCCK), Some(info)) => {
            let opaque = pixels.chunks_exact(3).flat_map(|rgb| [rgb[0], rgb[1], rgb[2], u8::MAX]);
            Ok(Image::from_rgba8(opaque.collect(), info.width.into(), info.height.into()))
        }
        _ => Image::from_jpeg(bytes.to_vec().into(), false).map_err(bad_logo),
    }
}

/// A photograph may be stored on its side or mirrored. This matrix sets it right within a unit square.
fn right_way_up(bytes: &[u8]) -> [f32; 6] {
    let exif = exif::Reader::new().read_from_container(&mut Cursor::new(bytes)).ok();
    let field = exif.as_ref().and_then(|exif| exif.get_field(exif::Tag::Orientation, exif::In::PRIMARY));
    match field.and_then(|field| field.value.get_uint(0)) {
        Some(2) => [-1.0, 0.0, 0.0, 1.0, 1.0, 0.0],
        Some(3) => [-1.0, 0.0, 0.0, -1.0, 1.0, 1.0],
        Some(4) => [1.0, 0.0, 0.0, -1.0, 0.0, 1.0],
        Some(5) => [0.0, 1.0, 1.0, 0.0, 0.0, 0.0],
        Some(6) => [0.0, 1.0, -1.0, 0.0, 1.0, 0.0],
        Some(7) => [0.0, -1.0, -1.0, 0.0, 1.0, 1.0],
        Some(8) => [0.0, -1.0, 1.0, 0.0, 0.0, 1.0],
        _ => [1.0, 0.0, 0.0, 1.0, 0.0, 0.0],
    }
}

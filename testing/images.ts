import sharp from "sharp";

const HALVES =
  '<rect width="50%" height="100%" fill="#c02020"/><rect x="50%" width="50%" height="100%" fill="#2040c0"/>';

/** A picture to save in any format. Unless told otherwise, it is red on the left and blue on the right. */
export const drawing = (width = 120, height = 40, shapes = HALVES) =>
  sharp(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes}</svg>`));

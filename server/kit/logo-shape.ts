interface Size {
  width: number;
  height: number;
}

/** A wide logo spells the company's name, and so takes its place. Any other stands beside it. */
export const isWordmark = ({ width, height }: Size) => width >= 2 * height;

export function fitLogo(logo: Size, box: Size): Size {
  const scale = Math.min(box.width / logo.width, box.height / logo.height);
  return { width: logo.width * scale, height: logo.height * scale };
}

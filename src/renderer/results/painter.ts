import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Geometry';
import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkTexture from '@kitware/vtk.js/Rendering/Core/Texture';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import type { Point } from '../../model/project';
import type { Wireframe } from '../../model/result';
import type { Camera } from '../../figures/scene/camera';
import { barPosition, type Bands } from '../../figures/field/bands';
import type { Colour } from '../../figures/field/colour-maps';

/** Band limits fall inside triangles, where multisampling does nothing; drawing at twice the size smooths them. */
const LEAST_PIXEL_RATIO = 2;

/** vtk.js lists each cell as its size and then its points. */
function cells(corners: Uint32Array, size: number): Uint32Array {
  const list = new Uint32Array((corners.length / size) * (size + 1));
  for (let from = 0, to = 0; from < corners.length; from++) {
    if (from % size === 0) list[to++] = size;
    list[to++] = corners[from];
  }
  return list;
}

/** One flat actor. It lasts as long as the painter, so that its buffers are refilled and never pile up. */
class Sheet {
  readonly actor = vtkActor.newInstance();
  readonly data = vtkPolyData.newInstance();
  private origin: Point = [0, 0];

  constructor(private readonly depth: number) {
    const mapper = vtkMapper.newInstance({ scalarVisibility: false });
    mapper.setInputData(this.data);
    this.actor.setMapper(mapper);
    this.actor.getProperty().setLighting(false);
    this.actor.setForceOpaque(true);
    this.actor.setVisibility(false);
  }

  /** Points are measured from the first before they are narrowed to 32 bits. */
  setPoints(points: Float64Array): void {
    this.origin = [points[0], points[1]];
    const xyz = new Float32Array((points.length / 2) * 3);
    for (let i = 0; i < points.length / 2; i++) {
      xyz[3 * i] = points[2 * i] - points[0];
      xyz[3 * i + 1] = points[2 * i + 1] - points[1];
    }
    this.data.getPoints().setData(xyz, 3);
    this.data.modified();
  }

  /** Puts the centre of the view at the origin of the scene. */
  place({ centre, exaggeration }: Camera): void {
    this.actor.setScale(1, exaggeration, 1);
    this.actor.setPosition(this.origin[0] - centre[0], (this.origin[1] - centre[1]) * exaggeration, this.depth);
  }
}

/** A quantity on the wet triangles, and the colours of its bar from bottom to top. */
export interface Shading {
  points: Float64Array;
  triangles: Uint32Array;
  bands: Bands;
  colours: Colour[];
}

/** Each colour is one texel, looked up at every pixel, so limits are sharp however coarse the triangles. */
function barTexture(colours: Colour[]): vtkTexture {
  const texture = vtkTexture.newInstance({ interpolate: false, edgeClamp: true });
  const rgba = Uint8ClampedArray.from(colours.flatMap((colour) => [...colour, 255]));
  texture.setJsImageData(new ImageData(rgba, colours.length, 1));
  return texture;
}

function barCoordinates(bands: Bands): vtkDataArray {
  const values = new Float32Array(2 * bands.values.length);
  for (let point = 0; point < bands.values.length; point++) values[2 * point] = barPosition(bands, bands.values[point]);
  return vtkDataArray.newInstance({ numberOfComponents: 2, values });
}

/** Draws what is too large for SVG, the bands and the mesh, on a transparent canvas. */
export class FieldPainter {
  private readonly renderer = vtkRenderer.newInstance();
  private readonly window = vtkRenderWindow.newInstance();
  private readonly view = vtkOpenGLRenderWindow.newInstance();
  private readonly field = new Sheet(0);
  private readonly mesh = new Sheet(0.5);
  private shading: Shading | null = null;
  private wireframe: Wireframe | null = null;
  private isBlank = true;

  /** Returns null where WebGL 2 cannot be had. */
  static create(container: HTMLElement): FieldPainter | null {
    const painter = new FieldPainter(container);
    // A canvas keeps the options of its first request, so these also hold for vtk.js.
    if (painter.canvas.getContext('webgl2', { antialias: false })) return painter;
    painter.dispose();
    return null;
  }

  private constructor(container: HTMLElement) {
    this.renderer.setBackground(0, 0, 0, 0);
    this.window.addRenderer(this.renderer);
    this.window.addView(this.view);
    this.view.setContainer(container);
    this.renderer.addActor(this.field.actor);
    this.renderer.addActor(this.mesh.actor);
    const camera = this.renderer.getActiveCamera();
    camera.setParallelProjection(true);
    camera.setPosition(0, 0, 2);
    camera.setClippingRange(1, 3);
  }

  get canvas(): HTMLCanvasElement {
    return this.view.getCanvas() as HTMLCanvasElement;
  }

  /** Whether the processor stands in for a graphics card, as on many office and virtual machines. */
  get isSoftware(): boolean {
    const gl = this.canvas.getContext('webgl2');
    const name = gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
    return /swiftshader|llvmpipe|basic render|software/i.test(String(name));
  }

  showField(next: Shading | null): void {
    const { actor, data } = this.field;
    actor.setVisibility(!!next);
    if (!next) return;
    if (next.triangles !== this.shading?.triangles || next.points !== this.shading.points) {
      this.field.setPoints(next.points);
      data.getPolys().setData(cells(next.triangles, 3));
    }
    if (next.bands !== this.shading?.bands) {
      data.getPointData().setTCoords(barCoordinates(next.bands));
      data.modified();
    }
    if (String(next.colours) !== String(this.shading?.colours)) {
      actor.removeAllTextures();
      actor.addTexture(barTexture(next.colours));
    }
    this.shading = next;
  }

  /** `onDark` draws it in a light pen. */
  showMesh(next: Wireframe | null, onDark: boolean): void {
    const { actor, data } = this.mesh;
    actor.setVisibility(!!next);
    actor.getProperty().setColor(onDark ? [0.85, 0.89, 0.93] : [0.04, 0.07, 0.1]);
    actor.getProperty().setOpacity(0.7);
    if (!next || next === this.wireframe) return;
    this.mesh.setPoints(next.points);
    data.getLines().setData(cells(next.edges, 2));
    this.wireframe = next;
  }

  draw(camera: Camera): void {
    const { scale, width, height } = camera;
    const sheets = [this.field, this.mesh].filter(({ actor }) => actor.getVisibility());
    if (width === 0 || height === 0 || (this.isBlank && sheets.length === 0)) return;
    this.isBlank = sheets.length === 0;
    const ratio = Math.max(LEAST_PIXEL_RATIO, devicePixelRatio);
    this.view.setSize(Math.round(width * ratio), Math.round(height * ratio));
    for (const sheet of sheets) sheet.place(camera);
    this.renderer.getActiveCamera().setParallelScale(height / scale / 2);
    this.view.traverseAllPasses();
  }

  dispose(): void {
    this.window.removeView(this.view);
    this.view.delete();
    this.renderer.delete();
    this.window.delete();
  }
}

import type { ReactElement } from 'react';
import type { Ink, Scene, Shape } from '../../shared/redraw/scene.ts';

const ROLES: Partial<Record<Ink, string>> = {
  text: 'var(--muted)',
  rule: 'var(--muted)',
  mark: 'var(--mark)',
  paper: 'var(--surface)',
};

const colourOf = (ink: Ink | undefined): string => (ink ? (ROLES[ink] ?? ink) : 'none');

function draw(shape: Shape, key: number): ReactElement {
  if (shape.kind === 'text') {
    const { x, y, text, size, anchor, angle } = shape;
    const transform = angle ? `rotate(${angle} ${x} ${y})` : undefined;
    return (
      <text
        key={key}
        {...{ x, y, transform }}
        fontSize={size}
        textAnchor={anchor}
        dominantBaseline="central"
        fill={colourOf('text')}
      >
        {text}
      </text>
    );
  }
  const paint = { fill: colourOf(shape.fill), stroke: colourOf(shape.stroke), strokeWidth: shape.strokeWidth };
  if (shape.kind === 'rect')
    return <rect key={key} x={shape.x} y={shape.y} width={shape.width} height={shape.height} {...paint} />;
  if (shape.kind === 'circle') return <circle key={key} cx={shape.x} cy={shape.y} r={shape.radius} {...paint} />;
  return <path key={key} d={shape.d} {...paint} />;
}

export function SceneView({ scene, label }: { scene: Scene; label: string }): ReactElement {
  return (
    <svg className="scene" viewBox={`0 0 ${scene.width} ${scene.height}`} role="img" aria-label={label}>
      {scene.shapes.map(draw)}
    </svg>
  );
}

import { create, fromBinary, toBinary } from '@bufbuild/protobuf';
import {
  AttributeProto_AttributeType,
  ModelProtoSchema,
  NodeProtoSchema,
  type GraphProto,
  type NodeProto,
  type TensorProto,
} from 'onnx-buf';

/** Each convolution of the model's backbone is followed by these steps: scale, shift, hard swish, scale, shift. */
const TAIL = ['Mul', 'Add', 'Add', 'Clip', 'Mul', 'Div', 'Mul', 'Add'];

/** The backbone halves the height this many times, and then averages the rows that are left. */
const HALVINGS = 4;

const UNEXPECTED = 'The recogniser is not the model that the build expects.';

function constantOf(graph: GraphProto, name: string | undefined): TensorProto | undefined {
  return graph.node.find(({ opType, output }) => opType === 'Constant' && output[0] === name)?.attribute[0]?.t;
}

function valuesOf(tensor: TensorProto): Float32Array {
  return tensor.rawData.length
    ? new Float32Array(new Uint8Array(tensor.rawData).buffer)
    : Float32Array.from(tensor.floatData);
}

/** The constant among a step's inputs: the first, or for a convolution's bias the second. */
function operandOf(graph: GraphProto, node: NodeProto | undefined, index: number = 0): TensorProto {
  const tensor = node?.input.flatMap((name) => constantOf(graph, name) ?? [])[index];
  if (!tensor) throw new Error(UNEXPECTED);
  return tensor;
}

function change(tensor: TensorProto, to: (value: number, i: number) => number): void {
  tensor.rawData = new Uint8Array(valuesOf(tensor).map(to).buffer);
  tensor.floatData = [];
}

/** Does to a convolution's weights what two steps did to each of its outputs. */
function foldAfter(graph: GraphProto, convolution: NodeProto, scale: number, shift: number): void {
  change(operandOf(graph, convolution), (weight) => scale * weight);
  change(operandOf(graph, convolution, 1), (bias) => scale * bias + shift);
}

/** The same for two steps before it. That holds only for a pointwise one: the others pad their input with zeros. */
function foldBefore(graph: GraphProto, convolution: NodeProto, scale: number, shift: number): void {
  const weights = operandOf(graph, convolution);
  const [values, inputs] = [valuesOf(weights), Number(weights.dims[1])];
  const sumOf = (row: number): number => values.subarray(row * inputs, (row + 1) * inputs).reduce((a, b) => a + b);
  change(operandOf(graph, convolution, 1), (bias, row) => bias + shift * sumOf(row));
  change(weights, (weight) => scale * weight);
}

function hardSwish(input: string, output: string): NodeProto[] {
  const gate = `${input}.gate`;
  const attribute = [{ name: 'alpha', type: AttributeProto_AttributeType.FLOAT, f: 1 / 6 }];
  return [
    create(NodeProtoSchema, { opType: 'HardSigmoid', input: [input], output: [gate], attribute }),
    create(NodeProtoSchema, { opType: 'Mul', input: [input, gate], output: [output] }),
  ];
}

/** Each step is a pass over all of a layer's values. Of a tail's eight, two or four remain, with the same result. */
function shortenTails(graph: GraphProto): void {
  const steps = graph.node.filter(({ opType }) => opType !== 'Constant');
  const numberOf = (node: NodeProto | undefined): number => valuesOf(operandOf(graph, node))[0] ?? NaN;
  for (const [i, convolution] of steps.entries()) {
    const tail = steps.slice(i + 1, i + 1 + TAIL.length);
    if (convolution.opType !== 'Conv' || tail.map(({ opType }) => opType).join() !== TAIL.join()) continue;
    foldAfter(graph, convolution, numberOf(tail[0]), numberOf(tail[1]));
    const [next, ...others] = steps.filter(({ input }) => input.includes(tail.at(-1)?.output[0] ?? ''));
    const isPointwise = next?.opType === 'Conv' && !others.length && operandOf(graph, next).dims[3] === 1n;
    if (isPointwise) foldBefore(graph, next, numberOf(tail[6]), numberOf(tail[7]));
    const replaced = isPointwise ? tail : tail.slice(0, -2);
    const swish = hardSwish(convolution.output[0] ?? '', replaced.at(-1)?.output[0] ?? '');
    graph.node = graph.node.flatMap((node) =>
      node === convolution ? [node, ...swish] : replaced.includes(node) ? [] : node,
    );
  }
}

/** Some weights have decayed to almost nothing, and processors multiply such numbers very slowly. */
function clearVanishedWeights(graph: GraphProto): void {
  for (const convolution of graph.node.filter(({ opType }) => opType === 'Conv'))
    change(operandOf(graph, convolution), (weight) => (Math.abs(weight) < 1e-12 ? 0 : weight));
}

/** The model was trained on lines 32, 48 and 64 pixels high, and is published for 48. Its time goes with the height. */
function setHeight(graph: GraphProto, height: number): void {
  const input = graph.input[0]?.type?.value;
  const rows = input?.case === 'tensorType' ? input.value.shape?.dim[2] : undefined;
  const pool = graph.node.find(({ opType }) => opType === 'AveragePool');
  if (!rows || !pool) throw new Error(UNEXPECTED);
  rows.value = { case: 'dimValue', value: BigInt(height) };
  for (const { name, ints } of pool.attribute) {
    if (name === 'kernel_shape' || name === 'strides') ints[0] = BigInt(Math.ceil(height / 2 ** HALVINGS));
  }
}

/** PP-OCRv4's line recogniser, rewritten to take lines of this height and to do less work on them. */
export function streamlined(published: Uint8Array, height: number): Uint8Array {
  const model = fromBinary(ModelProtoSchema, published);
  if (!model.graph) throw new Error(UNEXPECTED);
  shortenTails(model.graph);
  clearVanishedWeights(model.graph);
  setHeight(model.graph, height);
  return toBinary(ModelProtoSchema, model);
}

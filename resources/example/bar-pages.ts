import { drawBarGraph } from './bar-graph.ts';
import { EXAMPLE_CITATION, EXAMPLE_GRAPHS } from './graphs.ts';
import type { PagePen } from './pen.ts';
import { ACCENT, caption, column, COLUMN_WIDTH, FULL_WIDTH, GREY, MARGIN, paragraph, RIGHT_COLUMN } from './typeset.ts';

const [MOCK, LOW, MIDDLE, HIGH] = ['#c9ccd1', '#a9d6cc', '#5fb0a2', '#2b8376'];
const DOSES = [MOCK, LOW, MIDDLE, HIGH];
const { faithful, truncated, neighbour, log, broken, raster } = EXAMPLE_GRAPHS;

function drawTitle(pen: PagePen): void {
  const words = EXAMPLE_CITATION.title.split(' ');
  pen.text('EXAMPLE ARTICLE WITH INVENTED DATA', { x: MARGIN, y: 76 }, { size: 8, font: 'sansBold', colour: ACCENT });
  [words.slice(0, 6), words.slice(6)].forEach((line, i) => {
    pen.text(line.join(' '), { x: MARGIN, y: 103 + 24 * i }, { size: 20, font: 'sansBold' });
  });
  pen.text(EXAMPLE_CITATION.authors.join(', '), { x: MARGIN, y: 151 }, { size: 10.5, colour: GREY });
  pen.rectangle([MARGIN, 168, MARGIN + FULL_WIDTH, 274], { fill: '#eef6f4' });
  const abstract = `Seedlings are most exposed to drought in the two weeks after they emerge. We soaked seeds of
    thale cress in trehalose, a sugar that many desiccation-tolerant organisms accumulate, and withheld water from the
    seedlings for ten days. Primed seedlings grew longer roots, survived slightly more often, carried more root
    bacteria and accumulated proline. The price was a small loss of germination and of shoot mass. This paper exists
    to be measured: one of its bar graphs is faithful, and the others cut, break or transform their axes in the ways
    that published graphs most often do. Compare each graph with the numbers in the text.`;
  paragraph(pen, abstract, { x: MARGIN + 14, y: 189 }, FULL_WIDTH - 28, { size: 9.5 }, 'Abstract');
}

export function drawFirstPage(pen: PagePen): void {
  drawTitle(pen);
  drawBarGraph(pen, faithful, DOSES, true);
  drawBarGraph(pen, truncated, DOSES);
  drawBarGraph(pen, neighbour, [MOCK, MIDDLE, HIGH]);
  caption(
    pen,
    'Fig. 1. Priming lengthens roots and improves survival.',
    `(a) Length of the primary root after ten days without water. Dots are single trays. (b) Seedlings alive three
    days after watering resumed. (c) Seeds that had germinated by day four. Bars show the mean and SD of six trays.`,
    { x: MARGIN, y: 484 },
  );
  column(pen, { x: MARGIN, y: 536 }, [
    [
      'Introduction',
      `A seedling has no reserves to speak of, and its root reaches only the top few centimetres of soil, which dry
      first. A short dry spell that an established plant would not notice can therefore thin a whole stand.`,
      `Priming, in which seeds are soaked and dried again before sowing, is a cheap way to prepare them. Trehalose is
      a natural candidate for the soak: it stabilises membranes and proteins as water is lost, and its phosphate
      tells the plant how much sugar it has to spend. We asked whether a single soak is remembered two weeks later,
      and what the seedling gives up in return.`,
    ],
  ]);
  column(pen, { x: RIGHT_COLUMN, y: 536 }, [
    [
      'Results',
      `Root length rose with the dose, from 32 mm in mock-treated seedlings to 66 mm after priming with 25 mM
      trehalose (Fig. 1a). The response was steepest between 1 and 5 mM and had begun to level off at the highest
      dose.`,
      `Most seedlings recovered in every group. Survival was 92% without priming and 98% at the highest dose (Fig. 1b),
      a gain of about one seedling in seventeen. The soak itself did little harm: germination fell from 97% to 94.2%
      (Fig. 1c), and the seeds that did germinate did so on the same day as the controls.`,
    ],
  ]);
}

export async function drawSecondPage(pen: PagePen): Promise<void> {
  drawBarGraph(pen, log, DOSES);
  drawBarGraph(pen, broken, DOSES);
  caption(
    pen,
    'Fig. 2. Primed roots recruit bacteria and accumulate proline.',
    `(a) Colony-forming units (CFU) washed from the roots, per milligram of fresh root. (b) Free proline in the shoot
    on the tenth day without water. Bars show the mean and SD of six trays.`,
    { x: MARGIN, y: 260 },
  );
  await pen.picture([330, 310, 546, 478], (picture) =>
    drawBarGraph(picture, raster, [MOCK, '#f6d3a6', '#eba85c', '#cf7a22']),
  );
  caption(
    pen,
    'Fig. 3. Priming costs some shoot growth.',
    'Fresh mass of the shoot in well-watered seedlings at three weeks. Bars show the mean and SD of six trays.',
    { x: RIGHT_COLUMN, y: 492 },
    COLUMN_WIDTH,
  );
  column(pen, { x: MARGIN, y: 316 }, [
    [
      '',
      `The longer roots were also far more densely colonised. We recovered 4,000 colony-forming units per milligram
      from mock-treated roots and two million from those primed with 25 mM trehalose, a 500-fold difference
      (Fig. 2a).`,
      `Proline, which cells accumulate to hold on to water, behaved like a switch. It stayed near its resting level
      at 1 mM, and reached 280 and 430 nmol/g at the two higher doses (Fig. 2b).`,
      `To find the cost of this readiness we grew a second set of trays with ample water. Shoots weighed 56 mg without
      priming and 47 mg at the highest dose, which is a loss of about 16% (Fig. 3).`,
    ],
    [
      'Discussion',
      `One soak changed how seedlings met a drought that began a week later. The largest effects, on bacteria and on
      proline, are those that look most modest in our figures, while the smallest, on survival and germination, look
      the most dramatic. Every bar ends at its correct value. The impression comes from where the bars start and how
      the axis runs between.`,
      `A grower would have to weigh six more survivors in a hundred against three fewer seeds germinating and
      somewhat smaller shoots. The middle dose keeps most of the benefit for about half of the cost.`,
    ],
  ]);
  column(pen, { x: RIGHT_COLUMN, y: 548 }, [
    [
      'Methods',
      `Seeds were soaked for twelve hours in water (mock) or trehalose, dried overnight and sown in trays of 200.
      Trays were kept at 22 °C with sixteen hours of light, and watering stopped on day seven. Each tray counts as one
      replicate.`,
    ],
    [
      'About this example',
      `Figures 1 and 2 are vector drawings, and Figure 3 is a picture at 300 dots per inch, as in many journals. No
      plant was grown, and nothing here should be cited as a finding.`,
    ],
  ]);
}

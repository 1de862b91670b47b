/** As much of Apache ECharts as the page uses. */
declare namespace echarts {
  interface Chart {
    setOption(option: object, settings: { notMerge: boolean }): void;
    resize(): void;
  }

  function init(element: HTMLElement): Chart;
}

function report_figure(label, template, varargin)
  %REPORT_FIGURE  Print one line for a figure that has no target; TEMPLATE is as for sprintf.

  fprintf('  %-58s %s\n', label, sprintf(template, varargin{:}));
end

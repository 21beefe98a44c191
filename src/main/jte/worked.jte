@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param WorkedSteps trace
@param RuleTexts texts
@param Medium medium
<div class="worked">
<h4>${trace.row().subject()}: <span class="${trace.row().decision().verdict().passes() ? "pass" : "fail"}">${ReportPhrases.decided(trace.row().decision())}</span></h4>
@template.trace(trace = trace, texts = texts, medium = medium)
</div>

@import org.sarcheck.decision.RuleInfo
@import org.sarcheck.report.exhibit.*
@param RuleInfo rule
@param RuleTexts texts
@param Medium medium
@if(medium.paper())${Words.place(rule)}@else<a href="#${texts.anchor(rule)}">${Words.place(rule)}</a>@endif
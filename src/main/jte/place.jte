@import org.sarcheck.decision.RuleInfo
@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param RuleInfo rule
@param RuleTexts texts
@param Medium medium
@if(medium.paper())${Wording.place(rule)}@else<a href="#${texts.anchor(rule)}">${Wording.place(rule)}</a>@endif
package main

import (
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/cairn-spv/cairn/internal/dev/mutants/probe"
)

// check is a part of a contract that refuses something, and that the probe can switch off.
type check struct {
	site
	// number is how the probe knows it. The first is 1.
	number int
	line   int
}

// site names a check in a way that outlasts changes to the lines around it.
type site struct{ file, function, text string }

func (c check) String() string {
	return fmt.Sprintf("%s:%d: %s: %s", c.file, c.line, c.function, c.text)
}

// checkingName matches the functions that are called for what they refuse.
var checkingName = regexp.MustCompile(`^(require|check|close)[A-Z]`)

// rewrite puts each check in some sources behind a switch. It takes the sources and their syntax trees by path.
func rewrite(sources map[string]string, trees map[string]node) (rewritten map[string]string, checks []check) {
	rewritten = map[string]string{"Probe.sol": probe.Library}
	views := viewFunctions(trees)
	for _, name := range slices.Sorted(maps.Keys(sources)) {
		r := rewriter{file: path.Base(name), source: sources[name], views: views, checks: checks}
		trees[name].walk(r.visit)
		// At the end of the file, the import leaves the line numbers in solc's messages true.
		rewritten[name] = r.edits.apply(r.source) + "import {Probe} from \"Probe.sol\";\n"
		checks = r.checks
	}
	return rewritten, checks
}

func viewFunctions(trees map[string]node) map[string]bool {
	names := map[string]bool{}
	for _, tree := range trees {
		tree.walk(func(n node) {
			if n.is("FunctionDefinition") && n.text("stateMutability") == "view" {
				names[n.text("name")] = true
			}
		})
	}
	return names
}

// rewriter collects the checks of one file, and the edits that give each its switch.
type rewriter struct {
	file, source string
	// views holds the names of view functions. A call that drops such a function's result can only be a check.
	views  map[string]bool
	checks []check
	edits  edits
	// function is the function or modifier that the walk is in.
	function node
	// guarded is the body of the last `if` whose condition was given switches. It needs none of its own.
	guarded span
}

func (r *rewriter) visit(n node) {
	switch n.text("nodeType") {
	case "FunctionDefinition", "ModifierDefinition":
		r.function = n
	case "ModifierInvocation":
		r.switchModifier(n)
	case "IfStatement":
		r.switchCondition(n)
	case "RevertStatement":
		r.switchRevert(n)
	case "Return":
		r.switchVerdict(n)
	case "ExpressionStatement":
		r.switchCall(n.child("expression"))
	case "InlineAssembly":
		r.switchFaults(n.child("AST"))
	}
}

// add records the check in a span, and returns its number.
func (r *rewriter) add(s span) int {
	function := r.function.text("name")
	if function == "" {
		function = r.function.text("kind")
	}
	text := strings.Join(strings.Fields(r.source[s.start:s.end]), " ")
	r.checks = append(r.checks, check{
		site:   site{r.file, function, text},
		number: len(r.checks) + 1,
		line:   1 + strings.Count(r.source[:s.start], "\n"),
	})
	return len(r.checks)
}

// switchCondition handles each alternative of a condition that leads to a revert or to `return false`.
func (r *rewriter) switchCondition(statement node) {
	body := statement.child("trueBody").unbraced()
	returnsFalse := body.is("Return") && body.child("expression").text("value") == "false"
	if !body.is("RevertStatement") && !returnsFalse {
		return
	}
	r.guarded = body.span()
	for _, term := range statement.child("condition").terms("||") {
		r.edits.wrap(term.span(), "(", fmt.Sprintf(" && Probe.fires(%d))", r.add(term.span())))
	}
}

// switchRevert handles a revert that has no condition of its own, such as one after `else`.
func (r *rewriter) switchRevert(statement node) {
	if statement.span() == r.guarded {
		return
	}
	s := span{statement.span().start, statement.child("errorCall").span().end}
	r.edits.wrap(r.withSemicolon(s), fmt.Sprintf("{ if (Probe.fires(%d)) ", r.add(s)), " }")
}

// switchVerdict handles each thing that must hold for a function to return true.
func (r *rewriter) switchVerdict(statement node) {
	result := r.function.child("returnParameters").only("parameters")
	verdict := statement.child("expression")
	if result.child("typeName").text("name") != "bool" || verdict.is("Literal") {
		return
	}
	for _, term := range verdict.terms("&&") {
		r.edits.wrap(term.span(), "(", fmt.Sprintf(" || !Probe.fires(%d))", r.add(term.span())))
	}
}

// switchCall handles a call that is a whole statement, and is made for what it refuses.
func (r *rewriter) switchCall(call node) {
	if name := call.callee(); checkingName.MatchString(name) || r.views[name] {
		before, after := aroundCall(r.add(call.span()))
		r.edits.wrap(r.withSemicolon(call.span()), before, after)
	}
}

// switchModifier moves a modifier such as onlyOwner to an empty function, since a call can be skipped.
func (r *rewriter) switchModifier(use node) {
	name := use.child("modifierName").text("name")
	if !strings.HasPrefix(name, "only") {
		return
	}
	number := r.add(use.span())
	before, after := aroundCall(number)
	body := r.function.child("body").span()
	r.edits.replace(use.span(), "")
	r.edits.insert(body.start+1, fmt.Sprintf(" %sprobe%d();%s", before, number, after))
	r.edits.insert(body.end, fmt.Sprintf(" function probe%d() private view %s {}", number, name))
}

func aroundCall(number int) (before, after string) {
	return fmt.Sprintf("{ if (Probe.fires(%d)) { ", number), fmt.Sprintf(" Probe.passed(%d); } }", number)
}

// switchFaults handles assembly that gathers faults in a variable: each term of `v := or(v, term)`,
// and the value with which such a variable is declared.
func (r *rewriter) switchFaults(block node) {
	var terms []node
	declared := map[string]node{}
	block.walk(func(n node) {
		if n.is("YulVariableDeclaration") {
			declared[n.only("variables").text("name")] = n.child("value")
		}
		variable, value := n.only("variableNames").text("name"), n.child("value")
		operands := value.list("arguments")
		if variable == "" || value.child("functionName").text("name") != "or" || operands[0].text("name") != variable {
			return
		}
		if first := declared[variable]; first != nil {
			terms = append(terms, first)
			delete(declared, variable)
		}
		terms = append(terms, operands[1])
	})
	if len(terms) > 0 {
		r.edits.insert(block.span().start+1, " "+probe.Assembly)
	}
	for _, term := range terms {
		r.edits.wrap(term.span(), fmt.Sprintf("probe(%d, ", r.add(term.span())), ")")
	}
}

func (r *rewriter) withSemicolon(s span) span {
	return span{s.start, s.end + strings.IndexByte(r.source[s.end:], ';') + 1}
}

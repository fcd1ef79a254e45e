package main

import (
	"cmp"
	"fmt"
	"slices"
)

// node is a node of solc's syntax tree, of Solidity or of assembly. A nil node has no kind and no children.
type node map[string]any

// span is a range of bytes in a source file.
type span struct{ start, end int }

func (n node) is(kind string) bool { return n.text("nodeType") == kind }

func (n node) text(field string) string {
	text, _ := n[field].(string)
	return text
}

func (n node) child(field string) node {
	child, _ := n[field].(map[string]any)
	return child
}

// list returns the nodes in a field that holds several.
func (n node) list(field string) (nodes []node) {
	items, _ := n[field].([]any)
	for _, item := range items {
		if child, ok := item.(map[string]any); ok {
			nodes = append(nodes, child)
		}
	}
	return nodes
}

// only returns the one node in a field's list, or nil if there are more or none.
func (n node) only(field string) node {
	if nodes := n.list(field); len(nodes) == 1 {
		return nodes[0]
	}
	return nil
}

func (n node) span() span {
	var start, length int
	// The few objects in the tree that have no position, such as a type's description, stay at zero.
	_, _ = fmt.Sscanf(n.text("src"), "%d:%d", &start, &length)
	return span{start, start + length}
}

// walk visits a node and all below it, parents first and otherwise in the order of the source.
func (n node) walk(visit func(node)) {
	visit(n)
	var children []node
	for field := range n {
		if child := n.child(field); child != nil {
			children = append(children, child)
		}
		children = append(children, n.list(field)...)
	}
	slices.SortFunc(children, func(a, b node) int { return cmp.Compare(a.span().start, b.span().start) })
	for _, child := range children {
		child.walk(visit)
	}
}

// terms splits an expression at each use of an operator that no other operator encloses.
func (n node) terms(operator string) []node {
	if inner := n.only("components"); inner.text("operator") == operator {
		return inner.terms(operator)
	}
	if !n.is("BinaryOperation") || n.text("operator") != operator {
		return []node{n}
	}
	return append(n.child("leftExpression").terms(operator), n.child("rightExpression").terms(operator)...)
}

// unbraced returns the statement of a block that has only one, and any other node as it is.
func (n node) unbraced() node {
	if inner := n.only("statements"); inner != nil {
		return inner
	}
	return n
}

// callee returns the name of the function that a call calls, without its contract or library.
func (n node) callee() string {
	if !n.is("FunctionCall") {
		return ""
	}
	function := n.child("expression")
	return cmp.Or(function.text("memberName"), function.text("name"))
}

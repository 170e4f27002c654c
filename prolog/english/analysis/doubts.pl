:- encoding(utf8).
:- module(english_doubts, [parse_doubt/3]).
/** <module> How unlikely a parse is

The parser makes something of almost any tags. A parse that needs a rare construction, or whose verb does not
agree with its subject, is a reason to try the tagger's second choices. The costs are on the tagger's scale.
*/
:- use_module('../../meaning/features').
:- use_module(words).

%!  parse_doubt(+Tree, +Steps, -Cost) is det.
parse_doubt(Tree, Steps, Cost) :-
    aggregate_all(sum(Each), ( member(Step, Steps), step_doubt(Step, Each) ; node_doubt(Tree, Each) ), Cost).

step_doubt(step(RuleSet:Name, state([Current|_], Buffer)), Cost) :-
    (   RuleSet:rule_text(Name, _, recovery, _, _, _, _) -> Cost = 400
    ;   rare(Name, Current, Buffer, Own) -> Cost = Own
    ).

rare(verbless_sentence, Sentence, [First|Later], Cost) :-
    \+ has(First, pause), has(Sentence, children, []), \+ has(First, category, interjection),
    ( Later = [_, _|_] -> Cost = 350 ; Later = [_] -> Cost = 150 ; Cost = 0 ).
rare(_, _, [Word|_], 300) :- has(Word, category, adverb), in(Word, article).
rare(exclamation, _, _, 120).
rare(clause_after_comma, _, _, 110).
rare(contact_relative, _, [Subject|_], Cost) :- has(Subject, node, Node), ( has(Node, person, _) -> Cost = 0 ; Cost = 130 ).
rare(afterthought, _, _, 60).
rare(inverted_subject, _, _, 100).
rare(apposition, _, [Noun|_], 50) :- \+ has(Noun, pause).
rare(subject, Clause, [Noun|_], 120) :-
    has(Clause, children, [Last|_]), ( has(Noun, conjunction) ; has(Last, role, subject), \+ has(Noun, pause) ).
rare(object, Verb, [Noun|_], 120) :-
    (   in(Verb, intransitive), \+ in(Verb, takes_noun_complement)
    ;   has(Verb, forms, [participle|_]), has(Verb, role, relative), \+ in(Verb, takes_object_and_name)
    ;   has(Noun, node, Node), has(Node, kind, quantity), has(Verb, children, [Last|_]), has(Last, role, object)
    ).
rare(opening_participle, Clause, _, 100) :- has(Clause, children, [Last|_]), has(Last, role, subject).
rare(shared_subject, Clause, [Verb|_], 200) :-
    has(Clause, role, main), has(Clause, children, [Last|_]), has(Last, role, oblique), \+ has(Verb, pause).
rare(shared_subject, Clause, [Verb, Next|Later], 150) :-
    has(Clause, role, main), has(Verb, forms, [_|_]), member(Other, [Next|Later]), has(Other, forms, [finite|_]),
    has(Next, opens, predicate([finite|_])).

node_doubt(Node, Cost) :-
    has(Node, children, Children),
    (   has(Node, forms), once(( member(Subject, Children), has(Subject, role, subject) )), disagrees(Subject, Node),
        Cost = 200
    ;   member(Child, Children), node_doubt(Child, Cost)
    ).

disagrees(Subject, Clause) :-
    has(Subject, category, noun), has(Subject, node, Noun), has(Clause, node, Verb), has(Verb, inflection, Tag),
    \+ has(Verb, inverted), \+ ( holds(Subject, children, Part), has(Part, role, conjunct) ),
    (   Tag == vbz
    ->  ( has(Noun, plural) ; has(Noun, count, Count), Count \== 1, \+ has(Noun, ordinal) ), \+ has(Noun, capitalised)
    ;   memberchk(Tag, [vb, vbp]), \+ has(Noun, plural), \+ has(Subject, children, [_|_]),
        has(Noun, kind, Kind), memberchk(Kind, [common, name]), \+ ( holds(Noun, parts, Part), has(Part, role, count) )
    ),
    !.

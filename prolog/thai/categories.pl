:- encoding(utf8).
:- module(thai_categories, [terminals/2, nominal/1, verbal/1]).
/** <module> Which of its readings a Thai word has

Thai words do not inflect, so only their neighbours tell. A word takes the first category in fits/4
that it has and that its place allows, and otherwise its first reading.
*/
:- use_module('../meaning/features').
:- use_module(lexicon).

%!  terminals(+Words, -Terminals) is det.
%   A terminal is a word with its `id`, `category` and `meaning`. `predicate_ahead` says that a verb or an
%   adjective of the same clause is still to come, and `verb_ahead` that a verb is.
terminals(Words, Terminals) :-
    categorised(Words, start, false, Categorised), joined(Categorised, Joined), marked(Joined, 1, Terminals).

categorised([], _, _, []).
categorised([Word|Words], Before0, Verb0, [Terminal|Terminals]) :-
    (   has(Word, pause, true) -> Before = start ; Before = Before0 ),
    (   Words = [Next|_], has(Next, pause, false) -> has(Next, readings, Ahead) ; Ahead = [] ),
    has(Word, readings, Readings), pairs_keys(Ahead, After),
    (   Readings = [Category-Meaning] -> true
    ;   fits(Category, place(Before, After, Verb0), Word, Words),
        memberchk(Category-Meaning, Readings) -> true
    ;   member(Category-Meaning, Readings), content(Category), Category \== pronoun -> true
    ;   Readings = [Category-Meaning|_]
    ),
    set(Word, [category=Category, meaning=Meaning], Terminal),
    (   memberchk(Category, [verb, adjective]) -> Verb = true
    ;   memberchk(Category, [complementiser, subordinator, relative]) -> Verb = false
    ;   Verb = Verb0
    ),
    categorised(Words, Category, Verb, Terminals).

content(Category) :- memberchk(Category, [noun, name, pronoun, verb, adjective, adverb]).

%!  nominal(?Category) is nondet.
%!  verbal(?Category) is nondet.
%   What can open a noun phrase, and a predicate.
nominal(Category) :- member(Category, [noun, name, pronoun, number, quantifier, nominaliser, classifier]).
verbal(Category) :- member(Category, [verb, adjective, auxiliary]).

ends_noun(Category) :-
    memberchk(Category, [noun, name, pronoun, determiner, classifier, adjective, number, degree]).

some(Test, Categories) :- member(Category, Categories), call(Test, Category), !.
chiefly(Test, Categories) :- exclude(==(closing), Categories, [Category|_]), call(Test, Category).

%   fits(-Category, +place(Before, After, VerbSeen), +Word, +Later)
fits(classifier, place(Before, _, _), _, _) :- memberchk(Before, [number, quantifier]).
fits(classifier, place(Before, _, _), _, [Next|_]) :-
    ends_noun(Before), has(Next, form, Form), memberchk(Form, [นี้, นั้น, หนึ่ง, ไหน, แรก, เดียว]).
fits(classifier, place(Before, [adjective|_], _), Word, _) :-                   % สุนัขตัวใหญ่
    memberchk(Before, [noun, adjective]), sizes(Word).
fits(nominaliser, place(_, After, _), _, _) :- some(verbal, After).
fits(auxiliary, place(Before, After, _), _, _) :-
    ( some(verbal, After) ; memberchk(adverb, After), Before \== verb ), Before \== nominaliser.
fits(auxiliary, place(_, _, false), Word, Later) :- function(Word, passive), clause_opens(Later).
fits(particle, place(_, After, _), _, _) :- subset(After, [particle, mark]).
fits(degree, place(Before, _, _), _, _) :- Before \== start.
fits(complementiser, _, _, _).
fits(coordinator, _, _, _).
fits(infinitive, place(_, After, _), _, _) :- chiefly(verbal, After).
fits(relative, place(_, After, _), Word, Later) :-
    (   has(Word, form, ที่)
    ->  ( chiefly(verbal, After) ; memberchk(pronoun, After) ; memberchk(adverb, After)
        ; clause_opens(Later) )
    ;   true
    ).
fits(quantifier, place(_, After, _), _, _) :- ( memberchk(classifier, After) ; some(nominal, After) ).
fits(determiner, place(Before, _, _), Word, _) :- ends_noun(Before), grammatical(Word, determiner).
fits(subordinator, place(_, After, _), Word, Later) :-
    grammatical(Word, subordinator), ( chiefly(verbal, After) ; clause_opens(Later) ).
fits(verb, place(Before, _, _), _, _) :- memberchk(Before, [auxiliary, infinitive, nominaliser, relative]).
fits(adjective, place(Before, _, _), _, _) :-
    memberchk(Before, [auxiliary, infinitive, nominaliser, relative]).
fits(closing, place(Before, After, true), _, _) :- Before \== start, \+ some(nominal, After).
fits(preposition, place(Before, After, Verb), Word, _) :-
    some(nominal, After), Before \== preposition,
    ( Verb == true, grammatical(Word, preposition)
    ; \+ could_be(Word, verb), \+ has(Word, readings, [noun-_|_])
    ; Before == verb, \+ could_be(Word, noun) ).
fits(pronoun, _, Word, _) :- \+ could_be(Word, adverb).
fits(Category, place(Before, _, _), Word, _) :-
    memberchk(Before, [preposition, number, quantifier]), member(Category, [noun, name]),
    could_be(Word, Category).
fits(adjective, place(Before, _, _), _, [Next, Last|_]) :-                      % ลูกเป็ดโตตัวนั้น
    ends_noun(Before), sizes(Next), grammatical(Last, determiner).
fits(verb, place(Before, _, false), _, _) :- ends_noun(Before).
fits(adverb, place(Before, _, _), _, _) :- memberchk(Before, [adjective, degree]).
fits(noun, place(verb, _, _), Word, _) :- \+ could_be(Word, adverb).

sizes(Word) :- has(Word, form, Form), listed(Form, size_classifiers).
grammatical(Word, Category) :- has(Word, form, Form), function_word(Form, Category, _), !.
function(Word, Meaning) :- has(Word, readings, Readings), memberchk(auxiliary-Meaning, Readings).
could_be(Word, Category) :- has(Word, readings, Readings), memberchk(Category-_, Readings).

% A noun phrase and then a predicate, with no pause between.
clause_opens([First|Words]) :- has(First, readings, Readings), pairs_keys(Readings, Own), some(nominal, Own),
    predicate_follows(Words).

predicate_follows([Word|Words]) :-
    has(Word, pause, false), has(Word, readings, [Category-_|_]),
    (   ( memberchk(Category, [verb, auxiliary]) ; Category == closing, could_be(Word, verb) ) -> true
    ;   \+ memberchk(Category, [relative, subordinator, coordinator, infinitive, complementiser, mark]),
        predicate_follows(Words)
    ).

% การ with its verb is a noun, ประเทศ with its name a name, and ที่ with its number an ordinal.
joined([], []).
joined([First, Second|Terminals], Joined) :-
    has(Second, pause, false), one_word(First, Second, Features), !,
    carry([from, pause], First, Second, Whole0), set(Whole0, Features, Whole),
    joined([Whole|Terminals], Joined).
joined([Terminal|Terminals], [Terminal|Joined]) :- joined(Terminals, Joined).

one_word(First, Second, [category=noun, nominalised=true]) :-
    has(First, category, nominaliser), has(Second, category, Category),
    memberchk(Category, [verb, adjective]).
one_word(First, Second, []) :- has(Second, category, name), has(First, form, Form), listed(Form, name_kinds).
one_word(First, Second, [ordinal=true]) :-
    has(First, form, ที่), has(Second, category, number), has(Second, count, Count), integer(Count),
    Count < 200.

marked([], _, []).
marked([Terminal0|Terminals0], Id, [Terminal|Terminals]) :-
    (   ahead(Terminals0, [verb, auxiliary]) -> Verb = true ; Verb = false ),
    (   ahead(Terminals0, [verb, auxiliary, adjective]) -> Predicate = true ; Predicate = false ),
    set(Terminal0, [id=Id, verb_ahead=Verb, predicate_ahead=Predicate], Terminal),
    Next is Id + 1, marked(Terminals0, Next, Terminals).

ahead([Terminal|Terminals], Wanted) :-
    has(Terminal, pause, false), has(Terminal, category, Category),
    (   memberchk(Category, Wanted) -> true
    ;   \+ memberchk(Category, [relative, subordinator, infinitive, complementiser]), ahead(Terminals, Wanted)
    ).

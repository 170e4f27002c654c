:- encoding(utf8).
:- module(grmt_ordering, [ordered/2]).
/** <module> Word ordering

Thai, like English, has its subject, verb and object in that order, so a clause keeps the order of the
source but for what slot/3 moves. A noun comes before all that describes it.

The result is a list of word(Thai, Id, Kind), opening(Mark), closing(Mark) and `space`. Id is that of the
node that the word came from, and Kind is `own` or says why it was added.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module(addition).
:- use_module(conditions).
:- use_module(slots).

%!  ordered(+Frame, -Items) is det.
ordered(Frame, Items) :- parts(Frame, Parts), once(phrase(sentences(Parts), All)), said_once(All, Single),
    unpaused(Single, Items).

% A grammatical word is not said again beside a word that already has it: ว่าเป็น and เป็นประโยชน์.
said_once([word(One, Id, Kind), word(Other, Next, Later)|Items0], Items) :-
    once(( member(Shared, [เป็น, ของ, จะ, ว่า, เคย]), atom_concat(Start, Shared, One),
           atom_concat(Shared, _, Other), ( Kind \== own ; Later \== own, Other == Shared ) )),
    !,
    (   Kind == own -> Kept = [word(One, Id, Kind)|Items0]
    ;   Start == '' -> Kept = [word(Other, Next, Later)|Items0]
    ;   Kept = [word(Start, Id, Kind), word(Other, Next, Later)|Items0]
    ),
    said_once(Kept, Items).
said_once([Item|Items0], [Item|Items]) :- said_once(Items0, Items).
said_once([], []).

% The markers that close a clause come before the pause that ended its last phrase.
unpaused([space, word(Thai, Id, Kind)|Items0], [word(Thai, Id, Kind)|Items]) :-
    ( memberchk(Kind, [question, focus]) ; Kind-Thai == able-ได้ ), !,
    unpaused([space|Items0], Items).
unpaused([Item|Items0], [Item|Items]) :- unpaused(Items0, Items).
unpaused([], []).

sentences([]) --> [].
sentences([Part|Parts]) --> whole(Part), ( { has(Part, role, main) } -> [space] ; [] ), sentences(Parts).

wholes([]) --> [].
wholes([Part|Parts]) --> whole(Part), wholes(Parts).

%!  whole(+Node)// is det.
%   A phrase with all that surrounds it: conjunction, preposition, link, marks and later conjuncts.
whole(Node) --> { has(Node, type, gap) }, !, stranded(Node).
whole(Node) -->
    pause(Node), opening(Node, bracketed),
    feature_word(Node, thai_conjunction), before(Node, both),
    { value(Node, thai_preposition, -, Preposition), halves(Preposition, Before, After) },
    word(Before, Node, preposition), before(Node, link), before(Node, size), opening(Node, quoted),
    own(Node), after(Node, link), in_slot(Node, conjunct),
    closing(Node, quoted), after(Node, both), word(After, Node, preposition), closing(Node, bracketed),
    stop(Node).

stranded(Gap) -->
    (   { meets(Gap, 'thai_preposition !role=location/time/goal/means !preposition=by/of') }
    ->  feature_word(Gap, thai_preposition)
    ;   []
    ).

pause(Node) -->
    (   { meets(Node, 'role=link/fragment heavy') ; meets(Node, 'set_off !early') }
    ->  [space]
    ;   []
    ).

opening(Node, Marks) --> ( { has(Node, Marks, Mark-_) } -> [opening(Mark)] ; [] ).
closing(Node, Marks) --> ( { has(Node, Marks, _-Mark) } -> [closing(Mark)] ; [] ).

% A space is Thai's comma and its full stop.
stop(Node) -->
    (   { has(Node, stop, Stop) }
    ->  ( { sub_atom(Stop, 0, 1, _, Mark), memberchk(Mark, [?, !, :]) } -> [closing(Mark)] ; [space] )
    ;   []
    ).

own(Node) --> { has(Node, type, clause) }, !, predication(Node).
own(Node) --> { has(Node, type, thing) }, !, thing(Node).
own(Node) -->
    in_slot(Node, front), before(Node, kind), head(Node), degree(Node), in_slot(Node, after).

predication(Clause) -->
    in_slot(Clause, front), answer(Clause), before(Clause, command), before(Clause, proposal),
    subject(Clause), in_slot(Clause, middle),
    befores(Clause, [predicate, possible, future]), in_slot(Clause, preverb), around(Clause, first),
    befores(Clause, [not, obliged, advised, habitual, able, perfect, past, ing, passive, kind]),
    in_slot(Clause, agent),
    { has(Clause, thai, Verb), halves(Verb, First, Second) },
    word(First, Clause, own), degree(Clause), in_slot(Clause, close), in_slot(Clause, object),
    word(Second, Clause, own), after(Clause, passive), in_slot(Clause, after), in_slot(Clause, end),
    afters(Clause, [ing, able, possible, not, habitual, perfect, past]), around(Clause, second),
    afters(Clause, [focus, command, proposal, question]),
    in_slot(Clause, tail).

% ไม่ … อีกต่อไป: an adverb in two halves has the predicate between them.
around(Clause, Half) --> { slot_parts(Clause, around, Adverbs) }, foldl(half(Half), Adverbs).

half(Half, Adverb) -->
    { has(Adverb, thai, Thai), halves(Thai, First, Second) },
    ( { Half == first } -> word(First, Adverb, own) ; word(Second, Adverb, own) ).

% แม้ว่า … แต่: the main clause answers the conjunction of one that comes first.
answer(Clause) -->
    (   { part(Clause, link, Link), precedes(Link, Clause), has(Link, answer, Word) }
    ->  word(Word, Link, conjunction)
    ;   []
    ).

% Nobody came: ไม่มีใครมา.
subject(Clause) -->
    (   { slot_parts(Clause, subject, [Subject|_]), meets(Subject, negative) }
    ->  word('ไม่|มี', Subject, not)
    ;   []
    ),
    in_slot(Clause, subject).

degree(Node) --> afters(Node, [comparative, superlative, equative]).

thing(Thing) -->
    { counts_itself(Thing), slot_parts(Thing, count, [Count]), \+ has(Count, ordinal, true) }, !,
    in_slot(Thing, front), whole(Count), head(Thing), in_slot(Thing, compound), in_slot(Thing, adjective),
    determiners(Thing, -), rest_of_thing(Thing).
thing(Thing) -->
    { counts_itself(Thing), slot_parts(Thing, determiner, [Determiner]), has(Determiner, thai, Pattern),
      sub_atom(Pattern, _, _, _, '_'), halves(Pattern, Before, After) }, !,
    in_slot(Thing, front), word(Before, Determiner, own), head(Thing), in_slot(Thing, compound),
    in_slot(Thing, adjective), in_slot(Thing, count), word(After, Determiner, own), rest_of_thing(Thing).
thing(Thing) -->
    in_slot(Thing, front), before(Thing, kind), before(Thing, indefinite), before(Thing, plural),
    head(Thing), original(Thing), in_slot(Thing, compound), in_slot(Thing, adjective),
    { value(Thing, classifier, -, Classifier) },
    counts(Thing, Classifier), determiners(Thing, Classifier), afters(Thing, [plural, indefinite, definite]),
    rest_of_thing(Thing).

% Thai writers give an unfamiliar name in both alphabets: ไอตูตากี (Aitutaki).
original(Thing) -->
    (   { meets(Thing, 'marked=original'), has(Thing, word, Name) }
    ->  [opening('(')], word(Name, Thing, original), [closing(')')]
    ;   []
    ).

rest_of_thing(Thing) -->
    after(Thing, kind), in_slot(Thing, counter), in_slot(Thing, description), in_slot(Thing, possessor),
    in_slot(Thing, after),
    afters(Thing, [focus, subject]).

% Units and the like need no classifier: สามวัน, ทุกปี, หลายคน.
counts_itself(Thing) :-
    \+ has(Thing, classifier), meets(Thing, '!kind=name/pronoun/date'),
    ( meets(Thing, '!mass') ; meets(Thing, 'is=time/quantity') ), !.

% Three dogs are สุนัขสามตัว, and the third dog is สุนัขตัวที่สาม.
counts(Thing, Classifier) -->
    { slot_parts(Thing, count, Counts), partition(is_ordinal, Counts, Ordinals, Cardinals) },
    (   { Cardinals == [] } -> [] ; wholes(Cardinals), word(Classifier, Thing, classifier) ),
    (   { Ordinals == [] } -> []
    ;   ( { Cardinals == [] } -> word(Classifier, Thing, classifier) ; [] ), wholes(Ordinals)
    ).

is_ordinal(Count) :- has(Count, ordinal, true).

determiners(Thing, Classifier) -->
    { slot_parts(Thing, determiner, Determiners0), reverse(Determiners0, Determiners),
      (   part(Thing, count, _) -> Counter = (-)
      ;   Classifier == (-), meets(Thing, 'mass determiner.word=some/several/each/every') -> Counter = อย่าง
      ;   memberchk(Classifier, [อย่าง, ประการ]), meets(Thing, 'determiner.word=this/that') -> Counter = (-)
      ;   Counter = Classifier
      ) },
    each_determiner(Determiners, Thing, Counter).

each_determiner([], _, _) --> [].
each_determiner([Determiner|Determiners], Thing, Classifier) -->
    (   { has(Determiner, thai, Pattern), sub_atom(Pattern, _, _, _, '_'), halves(Pattern, Before, After) }
    ->  in_slot(Determiner, front), word(Before, Determiner, own),
        word(Classifier, Thing, classifier), word(After, Determiner, own), in_slot(Determiner, after)
    ;   whole(Determiner)
    ),
    each_determiner(Determiners, Thing, Classifier).

head(Node) -->
    { has(Node, thai, Thai), halves(Thai, First, Second) }, word(First, Node, own), word(Second, Node, own).

in_slot(Node, Slot) --> { slot_parts(Node, Slot, Parts) }, wholes(Parts).

befores(_, []) --> [].
befores(Node, [Key|Keys]) --> before(Node, Key), befores(Node, Keys).

afters(_, []) --> [].
afters(Node, [Key|Keys]) --> after(Node, Key), afters(Node, Keys).

before(Node, Key) --> ( { addition(Node, Key, Words, _) } -> marker(Words, Node, Key) ; [] ).
after(Node, Key) --> ( { addition(Node, Key, _, Words) } -> marker(Words, Node, Key) ; [] ).

marker(Pattern, Node, Key) -->
    { halves(Pattern, Before, After), ( is_clause(Node) -> has(Node, above, Noun) ; Noun = Node ),
      value(Noun, classifier, -, Classifier) },
    word(Before, Node, Key),
    ( { sub_atom(Pattern, _, _, _, '_') } -> word(Classifier, Node, classifier) ; [] ),
    word(After, Node, Key).

feature_word(Node, Feature) -->
    (   { has(Node, Feature, Thai), atom_concat(thai_, Kind, Feature), halves(Thai, First, Second) }
    ->  word(First, Node, Kind), word(Second, Node, Kind)
    ;   []
    ).

% The words before and after a pattern's `_`.
halves(Pattern, Before, After) :-
    (   split_string(Pattern, "_", " ", [First, Second]), \+ sub_atom(Pattern, _, _, _, '/')
    ->  atom_string(Before, First), atom_string(After, Second)
    ;   Before = Pattern, After = ''
    ).

word(Thai, _, _) --> { Thai == (-) ; Thai == '' }, !.
word(Thai, Node, Kind) -->
    { value(Node, id, 0, Id), atomic_list_concat(Pieces, '|', Thai) }, pieces(Pieces, Id, Kind).

pieces([], _, _) --> [].
pieces([Piece|Pieces], Id, Kind) -->
    ( { Piece == '' } -> [space] ; [word(Piece, Id, Kind)] ), pieces(Pieces, Id, Kind).

:- encoding(utf8).
:- module(english_analysis, [analyse_english/3]).
/** <module> English text to a semantic frame

analyse_english(+Text, +Options, -Analysis) always succeeds. Analysis has `terminals`, `tree`, `steps`,
`frame` and `parsed` (true or false). The frame is frame{type:utterance, parts:Parts}. Its parts have the
role `main` (a clause) or `fragment` (anything else). Every word of the text is a node, or a feature of one.

## Every node

  | type       | clause, thing, modifier, or gap (a silent phrase: a copy of the noun that it stands for)  |
  | role       | in the node above; `parts` is always there, in the order of the text                      |
  | word       | the lemma, in lower case unless it is a name: 'give up', 'prime minister', 'New York'     |
  | form       | as written. `pos` is noun, name, pron, num, verb, adj, adv, det, intj, prep, conj, symbol |
  | sense      | sense(Lemma, Pos, Thai, Class, Features): the first of `senses`, the en_th/5 entries for  |
  |            | this lemma and pos. With none, Thai is [] and Features has guessed(How)                   |
  | id, at     | the number of its token, which orders nodes (0 in a gap); of its space-separated word     |
  | from, to   | its own characters in the text, counted from 0                                            |
  | focus      | [] always: "only", "also" and "even" are adverbs                                          |
  | stop       | the marks that follow its whole phrase, as one atom: ',', '.', '?', ';', ':', '—'         |
  | quoted     | Open-Close, the quotation marks round its whole phrase; `bracketed` likewise              |
  | preposition | on, 'because of'; a thing or a clause in -ing can have one. There is no PP node          |
  | conjunction | and, or, but, nor, 'as well as' or ',' on a conjunct; the word that opens a linked or    |
  |            | reported clause: because, if, that, whether, 'in order to'. `correlative`: both, either   |
  | degree     | comparative or superlative, from -er, -est, "more" or "most"; equative, from "as … as"    |

## A thing

`kind` is common, name, pronoun, quantity, date or literal. It may have plural=true; `article` (a, the);
for a pronoun `person` (1, 2, 3), `sex`, and reflexive=true, with the subject form as its `word` ("my" and "me"
are 'I'); wh=true for who, what, which; `count`, the value of a quantity, with ordinal=true for "third";
`date`, a list of year(Y), month(M), day(D), clock(H, M), decade(Y). A quantity is a number alone (pos num).
"5 km", "$5" and "5%" are the nouns km, dollar and percent with a part `count`. Roles of its parts:

  | determiner | a modifier: this, some, every, no, many, which ("these" is `this`, on a plural thing)     |
  | count      | a quantity: "three books". Its own parts are adverbs: "about", "more than", "at least"    |
  | genitive   | "my", "John's" (possessive=true), or "of John" (preposition=of)                           |
  | compound   | a noun or a title before it: "oil price", "President Obama"                               |
  | adnominal  | a clause. An adjective is a clause too, as in Korean: pos adj, attributive=true, no parts |
  |            | but a subject gap and its adverbs. A participle before its noun is the same, with pos verb |
  | modifier   | a phrase with any other preposition; `relation` is the role that it would have in a clause |
  | conjunct   | a later member of a list; the first member is the head. Adjectives are joined likewise    |
  | apposition | "Paris, the capital", "Apollo 11"; `aside` is a bracket; `adverb` is "only", "ago"        |

## A clause

Its word is the main verb with its particle, or the adjective after "be" (pos adj, copula=true). With a noun
or a place after it, "be" is the verb. "There is X" is `be` with existential=true and the subject X.

  | tense     | past or present. A clause with no finite verb has that of the clause above                 |
  | verb_form | finite, infinitive (with "to"), bare, ing or participle                                    |
  | operators | outermost first: will would can could may might must should have_to going_to used_to not   |
  |           | perfect progressive passive past. "Never" and "no" are words, and add no operator          |
  | mood      | statement, question, command, or proposal ("let's"). `tag` holds the text of "isn't it"    |
  | ending    | final(Mood, written); link(Meaning), with the meanings of grammar/links.tsv (because, if,  |
  |           | when, purpose, and, but, …); adnominal(VerbForm); quotation(Mood); nominal(VerbForm)       |
  | gap       | in a relative clause, its gap's role; `relative` is who, which, that, where, whose, …      |
  | understood | with no subject of its own, the frame (less its parts) of the one that it shares          |

Roles of its parts are deep: in "Joan was seen by Tom" Tom is the `subject` (with preposition=by) and Joan the
`object`. The phrase that stands as grammatical subject has surface=subject, in either voice.

  | subject, object | a thing, a gap or a clause ("wants to go", "likes swimming"); an empty "it" has dummy=true |
  | recipient  | an indirect object, with or without "to"                                                  |
  | complement | after be, become, seem; or said of the object: "made him happy", "asked him to go"        |
  | quotation  | a reported or quoted clause: "said (that) …", "asked whether …"                           |
  | link       | an adverbial clause; or, with coordinate=true, a later clause joined to this first one    |
  | adverb     | a modifier; wh=true for when, where, why, how. An interjection is one too                 |
  | time, duration, location, goal, source, instrument, means, companion, standard ("than", "as"), path, |
  | measure, addressee | by the preposition and the noun's class. Any other preposition is its own role:   |
  |            | about, for, of, without, because_of. `aside` and `fragment` are as above                  |

A question word stands in the role that it asks about: in "What did he see?" `what` is the object.
*/
:- use_module('../meaning/features').
:- use_module('analysis/deep_structure').
:- use_module('analysis/doubts').
:- use_module('analysis/expressions').
:- use_module('analysis/punctuation').
:- use_module('analysis/surroundings').
:- use_module('analysis/tagging').
:- use_module('analysis/terminals').
:- use_module('analysis/tokens').
:- use_module('analysis/words', [word_node/5, tagged/2]).
:- use_module(parser).

%!  analyse_english(+Text, +Options, -Analysis) is det.
%   If the rules fail, or run past their limit of inferences, each word is a fragment. With the option
%   strict(true) that is an error.
analyse_english(Text, Options, Analysis) :-
    text_tokens(Text, Tokens),
    length(Tokens, Length), Limit is 1 000 000 + 50 000 * Length,
    (   catch(call_with_inference_limit(analysed(Tokens, Found), Limit, Outcome), Error, grammar_error(Error, Options)),
        Outcome \== inference_limit_exceeded
    ->  Analysis = Found
    ;   memberchk(strict(true), Options)
    ->  throw(error(domain_error(english, Text), _))
    ;   word_by_word(Tokens, Analysis)
    ).

% A fault in a rule costs one sentence its grammar. A dead dictionary is reported.
grammar_error(Error, Options) :-
    (   Error = error(Kind, _), \+ memberchk(strict(true), Options),
        \+ memberchk(Kind, [dprolog(_, _), io_error(_, _)])
    ->  fail
    ;   throw(Error)
    ).

analysed(Tokens, Analysis) :-
    without_brackets(Tokens, Outside, Brackets), maplist(aside, Brackets, Asides),
    tagged_words(Outside, Tagged), without_quotes(Tagged, Words, Quotes),
    best_parse(Words, parse(Terminals, Tree, Steps)),
    tree_frame(Tree, Plain), punctuated(Words, Quotes, Asides, Plain, Frame),
    ( english_recovered(Steps) -> Parsed = false ; Parsed = true ),
    !,
    Analysis = analysis{terminals:Terminals, tree:Tree, steps:Steps, frame:Frame, parsed:Parsed}.

aside(bracket(Place, Marks, Tokens), Place-Frames) :-
    analysed(Tokens, Analysis), has(Analysis, frame, Frame), has(Frame, parts, Parts),
    (   Parts = [First|Others]
    ->  maplist([Part, Fragment]>>set(Part, [role=fragment], Fragment), Others, Fragments),
        add(First, parts, Fragments, Whole), set(Whole, [role=aside, bracketed=Marks], Aside), Frames = [Aside]
    ;   Frames = []
    ).

% Where the tagger's choice gives a doubtful parse, a few others are tried.
best_parse(Words, Best) :-
    parsed(Words, Doubt, First),
    (   Doubt > 0
    ->  findall(Cost-Change, limit(6, ( other_reading(Words, Cost, Change), Cost < Doubt )), Changes),
        foldl(better_parse(Words), Changes, Doubt-First, _-Best)
    ;   Best = First
    ).

better_parse(Words0, Cost-Change, Least-Best0, Best) :-
    (   Cost < Least, reread(Change, Words0, Words), parsed(Words, Doubt, Other), Total is Cost + Doubt, Total < Least
    ->  Best = Total-Other
    ;   Best = Least-Best0
    ).

parsed(Words, Doubt, parse(Terminals, Tree, Steps)) :-
    with_expressions(Words, Joined), word_terminals(Joined, Plain), with_surroundings(Plain, Terminals),
    parse_english(Terminals, Tree, Steps), parse_doubt(Tree, Steps, Doubt),
    !.

word_by_word(Tokens, analysis{terminals:[], tree:node{type:sentence, role:root, children:[]}, steps:[],
                              frame:frame{type:utterance, parts:Parts}, parsed:false}) :-
    tagged_words(Tokens, Words), findall(Part, ( member(Word, Words), fragment(Word, Part) ), Parts).

fragment(Word, Node) :-
    (   tagged(Word, [nnp]) -> word_node(Word, thing, name, [role=fragment, kind=name], Node)
    ;   tagged(Word, [nn, nns]) -> word_node(Word, thing, noun, [role=fragment, kind=common], Node)
    ;   member(Tags-Part, [ [vb, vbp, vbz, vbd, vbn, vbg, md]-verb, [jj, jjr, jjs]-adj, [rb, rbr, rbs, rp, wrb]-adv,
                            [in, to]-prep, [cc]-conj, [prp, 'prp$', wp, wdt]-pron, [cd]-num, [dt, pdt]-det, [uh]-intj ]),
        tagged(Word, Tags)
    ->  word_node(Word, modifier, Part, [role=fragment], Node)
    ).

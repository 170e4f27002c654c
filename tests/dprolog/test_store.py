"""Partial match, order and layers."""

import itertools
import random
import zlib

import pytest

from dprolog import ClauseError, Relation, Store, StoreError, spool
from dprolog.clauses import Pattern
from dprolog.terms import Compound, Var


def test_any_combination_of_arguments_matches_as_a_list_would(store):
    chance = random.Random(1)
    rows = []
    for _ in range(6):
        new = [tuple(chance.choice("abcde") for _ in range(4)) for _ in range(120)]
        store.add_all(Compound("p", row) for row in new)
        rows = list(dict.fromkeys(rows + new))
        gone = chance.choice("abcde")
        assert store.remove(f"p(_,{gone},_,_)") == sum(row[1] == gone for row in rows)
        rows = [row for row in rows if row[1] != gone]
        for mask in itertools.product([True, False], repeat=4):
            wanted = [chance.choice("abcde") if bound else Var() for bound in mask]
            expected = [
                r for r in rows if all(w in (v, Var()) for w, v in zip(wanted, r, strict=True))
            ]
            assert [each.args for each in store.query(Compound("p", wanted))] == expected
    assert store.relations() == [Relation("p", 4, len(rows), len(rows) * len("p(a,b,c,d).\n"))]


def test_a_bound_query_reads_only_its_answers(store, monkeypatch):
    store.add_all(Compound("p", (n % 30, n // 30, n)) for n in range(900))
    read = []
    monkeypatch.setattr(Pattern, "matches", lambda _, row: read.append(row) or True)
    for query, count in [("p(3,_,_)", 30), ("p(3,4,_)", 1), ("p(_,_,7)", 1), ("p(3,_,7)", 0)]:
        read.clear()
        assert len(store.query(query)) == len(read) == count


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("p(X,X)", ["p(a,a)", "p([1,2],[1,2])"]),
        ("p(1,_)", ["p(1,1.0)"]),
        ("p(_,1)", []),
        ('p("a",_)', ['p("a",a)']),
        ("p(f(X,_),X)", ["p(f(a,b),a)"]),
        ("p(f(_,b),_)", ["p(f(a,b),a)", "p(f(c,b),a)"]),
        ("p([H|_],[H,2])", ["p([1,2],[1,2])"]),
        ("p([_|T],T)", ["p([a,b],[b])"]),
        ("p([_,_|[]],[_])", ["p([a,b],[b])"]),
        ("p([],_)", []),
        ("p('a', 'a').", ["p(a,a)"]),
        ("p(_)", []),
    ],
)
def test_queries_unify(store, query, expected):
    store.add_all(["p(a,a)", "p(1,1.0)", 'p("a",a)', "p(f(a,b),a)", "p(f(c,b),a)", "p('[]',x)"])
    store.add_all(["p([1,2],[1,2])", "p([a,b],[b])"])
    assert store.query_text(query) == expected


def test_values_with_one_hash_stay_apart(store):
    assert zlib.crc32(b"plumless", 7) == zlib.crc32(b"buckeroo", 7)
    assert store.add("p(plumless,x)")
    assert store.query("p(buckeroo,_)") == []
    assert store.add("p(buckeroo,x)")
    assert store.remove("p(buckeroo,x)") == 1
    assert store.query_text("p(_,x)") == ["p(plumless,x)"]


def test_values_and_names_may_pass_the_key_size(store):
    long = "가" * 5000
    facts = [Compound(long + a, (long + b, "")) for a in "xy" for b in "xy"]
    store.add_all(facts)
    assert store.query(Compound(long + "y", (long + "x", Var()))) == [facts[2]]


def test_a_clause_is_kept_once_in_its_first_place(store, monkeypatch):
    monkeypatch.setattr(spool, "_BATCH_BYTES", 1000)
    assert store.add_all(f"p({n % 50})" for n in range(120)) == 50
    assert not store.add("p( 0 )")
    assert store.query_text("p(_)") == [f"p({n})" for n in range(50)]


def test_relations_are_removed_by_name_or_arity(store):
    store.add_all(["p", "p(a)", "p(a,b)", "p(c,d)", "q(a)"])
    assert store.remove("p/2") == 2
    assert store.query("p") == ["p"]
    assert store.remove("p") == 2
    store.add("r(b)")
    assert store.query_text("r(_)") == ["r(b)"]
    assert [each.name for each in store.relations()] == ["q", "r"]


@pytest.mark.parametrize(
    ("clause", "cause"),
    [
        ("p(X)", "not ground: X"),
        ("p([a|_])", "not ground"),
        ("a :- b", "rule"),
        (":- halt", "directive"),
        ("42", "expected name"),
        ("p(a). p(b).", "more text"),
        pytest.param(Compound("p", ["가" * 400_000]), "1 MB", id="large"),
        pytest.param(Compound("p", ["\udc80"]), "UTF-8", id="surrogate"),
    ],
)
def test_one_bad_clause_refuses_them_all(store, clause, cause):
    with pytest.raises(ClauseError, match=f"clause 2: .*{cause}"):
        store.add_all(["good(a)", clause])
    assert store.relations() == []


def test_the_schema_refuses_a_clause(tmp_path):
    def schema(clause):
        if not isinstance(clause.args[0], str):
            raise ValueError("the key must be an atom")

    with Store(tmp_path, schema=schema) as store:
        assert store.add("p(a)")
        with pytest.raises(ClauseError, match="the key must be an atom"):
            store.add("p(1)")


@pytest.fixture
def upper(store, tmp_path):
    store.add_all(["w(k,1)", "w(k,2)", "w(k,3)"])
    with (
        Store(store.path, readonly=True) as base,
        Store(tmp_path / "upper", base=base) as layered,
    ):
        yield layered


def test_the_upper_layer_comes_first(upper):
    upper.add_all(["w(k,9)", "w(k,3)"])
    assert upper.query_text("w(k,_)") == ["w(k,9)", "w(k,3)", "w(k,1)", "w(k,2)"]
    assert upper.relations() == [Relation("w", 2, 4, 32)]


def test_many_first_arguments_give_what_each_query_would(upper, store):
    store.add_all(["w('a b',1)", "w(kk,1)", "one(k)"])
    upper.add_all(["w(k,9)", "w(k,3)"])
    upper.remove("w(k,2)")
    wanted = upper.query_all(["w('a b',_)", "w(k,_)"])
    assert upper.query_firsts("w", 2, ["a b", "none", "k"]) == wanted
    assert wanted == ["w('a b',1)", "w(k,9)", "w(k,3)", "w(k,1)"]
    assert upper.query_firsts("one", 1, ["none", "k"]) == ["one(k)"]


def test_removing_a_base_clause_hides_it(upper, store):
    assert [upper.remove("w(k,2)"), upper.remove("w(k,2)")] == [1, 0]
    assert upper.query_text("w(_,_)") == ["w(k,1)", "w(k,3)"]
    assert upper.relations() == [Relation("w", 2, 2, 16)]
    assert len(store.query("w(k,_)")) == 3
    upper.add("w(k,2)")
    assert upper.query("'$hidden'(_)") == []
    assert upper.remove("w") == 3
    assert upper.relations() == []
    upper.remove("'$hidden'")
    assert len(upper.query("w(k,_)")) == 3


def test_a_new_base_keeps_the_users_changes(upper, tmp_path):
    upper.remove("w(k,2)")
    upper.add("w(k,9)")
    with Store(tmp_path / "new") as base, Store(upper.path, base=base) as upgraded:
        base.add_all(["w(k,0)", "w(k,2)"])
        with Store(tmp_path / "glossary", base=upgraded) as third:
            third.add("w(k,g)")
            assert third.query_text("w(k,_)") == ["w(k,g)", "w(k,9)", "w(k,0)"]


def test_the_schema_does_not_refuse_what_the_base_holds(upper):
    upper.schema = lambda _: int("never")
    assert upper.add("w(k,3)")
    with pytest.raises(ClauseError, match="never"):
        upper.add("w(k,4)")


def test_the_version_follows_every_layer(upper, store):
    first = upper.version
    upper.remove("absent(a)")
    assert upper.version == first
    store.add("w(k,4)")
    second = upper.version
    upper.add("w(k,5)")
    assert len({first, second, upper.version}) == 3


def test_misuse_is_named(upper, tmp_path):
    with pytest.raises(StoreError, match="reading only"):
        upper.base.add("p(a)")
    with pytest.raises(StoreError, match="over itself"):
        Store(upper.path, base=upper)
    with pytest.raises(StoreError, match="not a DProlog store"):
        Store(tmp_path / "absent", readonly=True)
    upper.close()
    with pytest.raises(StoreError, match="closed"):
        upper.query("p(_)")

using System.Text.Json;
using System.Text.Json.Nodes;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>Random trees, written in every format and in many spellings. The tree itself is the oracle.</summary>
public class DriftFormatTests
{
    private static readonly string[] Formats = ["json", "yaml", "toml", "xml", "csv"];
    private static readonly string[] Texts =
    [
        "on",
        "#ff0000",
        "a #b",
        "[x]",
        "</p>",
        "é/",
        "1",
        "true",
        "a: b",
        "x,\"y\"",
    ];

    [Fact]
    public void Inputs_that_read_alike_give_no_row() => Repeat(500, random =>
        {
            string format = random.Pick(Formats);
            var tree = Tree(random, format);
            Assert.Empty(Msa.GetDrift(Files(random, format, tree, tree, tree), new() { All = true }));
        });

    [Fact]
    public void Inputs_that_read_differently_give_a_row() => Repeat(2000, random =>
        {
            string format = random.Pick(Formats);
            var tree = Tree(random, format);
            var other = random.Next(5) == 0 ? Tree(random, format) : tree.DeepClone();
            for (int edit = random.Next(1, 4); edit > 0; edit--)
            {
                Edit(random, other, format);
            }
            var files = Files(random, format, tree, other);
            Assert.Equal(JsonNode.DeepEquals(tree, other), !Msa.GetDrift(files, new() { All = true }).Any());
            Assert.Equal(
                JsonNode.DeepEquals(tree, other),
                !Msa.GetDrift(files[1..], new() { All = true, Reference = files[0] }).Any()
            );
        });

    [Fact]
    public void One_edit_gives_one_finding_in_the_right_input_and_place() => Repeat(2000, random =>
        {
            string format = random.Pick(Formats);
            var tree = Tree(random, format);
            JsonNode[] trees = [.. Enumerable.Range(0, random.Next(3, 7)).Select(_ => tree.DeepClone())];
            int odd = random.Next(trees.Length);
            var (kind, path) = Edit(random, trees[odd], format);
            var files = Files(random, format, trees);
            foreach (
                var options in new DriftOptions[]
                {
                    new(),
                    new() { Reference = Files(random, format, tree)[0] },
                }
            )
            {
                var drift = Assert.Single(Msa.GetDrift(files, options));
                string found =
                    format == "xml" ? drift.Path["root.".Length..].Replace("@", "").Replace(".item", "") : drift.Path;
                Assert.Equal((files[odd].Name, kind, path), (drift.Name, drift.Kind, found));
            }
        });

    private static NamedText[] Files(Random random, string format, params JsonNode[] trees) =>
        [.. trees.Select((tree, number) => new NamedText($"f{number}.{format}", Write(random, tree, format)))];

    private static JsonNode Scalar(Random random, string format) =>
        format is "xml" or "csv" ? random.Pick(Texts) : random.Pick<JsonNode>(random.Pick(Texts), random.Next(3), true);

    private static JsonNode Tree(Random random, string format, int depth = 0)
    {
        JsonArray Records(int fields) =>
            [
                .. Enumerable
                    .Range(0, random.Next(3, 7))
                    .Select(row => new JsonObject(
                        Enumerable
                            .Range(0, fields)
                            .Select(field => KeyValuePair.Create($"f{field}", Scalar(random, format)))
                    )
                    {
                        ["name"] = $"r{row}",
                    }),
            ];
        if (format == "csv")
        {
            return Records(3);
        }
        var map = new JsonObject();
        for (int key = random.Next(2, 6); key > 0; key--)
        {
            map[$"k{key}"] = random.Next(depth < 2 ? 4 : 1) switch
            {
                2 => Tree(random, format, depth + 1),
                3 => Records(random.Next(2, 4)),
                _ => Scalar(random, format),
            };
        }
        return map;
    }

    private static (DriftKind, string) Edit(Random random, JsonNode node, string format, string path = "")
    {
        if (node is JsonArray list)
        {
            int row = random.Next(list.Count);
            string place = $"{path}[name={list[row]["name"]}]";
            if (random.Next(3) > 0 || list.Count == 2)
            {
                return Edit(random, list[row], format, place);
            }
            list.RemoveAt(row);
            return (DriftKind.Missing, place);
        }
        var map = node.AsObject();
        string key = random.Pick([.. map.Select(own => own.Key).Where(own => own != "name")]);
        string Under(string name) => path == "" ? name : $"{path}.{name}";
        switch (format == "csv" ? 2 : random.Next(5))
        {
            case 0 when map.Count > 2:
                map.Remove(key);
                return (DriftKind.Missing, Under(key));
            case 1:
                map["more"] = Scalar(random, format);
                return (DriftKind.Extra, Under("more"));
            case var _ when map[key] is JsonValue value:
                map[key] = value.GetValueKind() == JsonValueKind.String ? $"{value}x" : value.ToJsonString();
                return (DriftKind.Changed, Under(key));
            default:
                return Edit(random, map[key], format, Under(key));
        }
    }

    private static string Write(Random random, JsonNode tree, string format)
    {
        IEnumerable<KeyValuePair<string, JsonNode>> Shuffled(JsonNode map) =>
            map.AsObject().OrderBy(_ => random.Next());
        string Flow(JsonNode node, string sign, string blank) =>
            node switch
            {
                JsonObject => "{"
                    + string.Join(
                        ", ",
                        Shuffled(node).Select(own => $"\"{own.Key}\"{sign}{Flow(own.Value, sign, blank)}")
                    )
                    + "}",
                JsonArray list => $"[{blank}{string.Join($",{blank}", list.Select(item => Flow(item, sign, blank)))}]",
                _ => node.ToJsonString(),
            };
        string Block(JsonNode node, string indent) =>
            node is JsonValue || random.Next(4) == 0 ? $" {Flow(node, ": ", "")}{random.Pick("", " # note")}"
            : node is JsonArray list ? string.Concat(list.Select(item => $"\n{indent}-{Block(item, indent + "  ")}"))
            : string.Concat(Shuffled(node).Select(own => $"\n{indent}{own.Key}:{Block(own.Value, indent + "  ")}"));
        string Table(JsonNode map, string path)
        {
            var members = Shuffled(map).ToLookup(own => own.Value is JsonValue || random.Next(2) == 0);
            return string.Concat(
                    members[true]
                        .Select(own => $"{own.Key} = {Flow(own.Value, " = ", own.Value is JsonArray ? "\n" : "")}\n")
                )
                + string.Concat(
                    members[false]
                        .Select(own =>
                            own.Value is JsonArray list
                                ? string.Concat(list.Select(item => $"[[{path}{own.Key}]]\n{Table(item, "")}"))
                                : $"[{path}{own.Key}]\n{Table(own.Value, $"{path}{own.Key}.")}"
                        )
                );
        }
        string Element(string tag, JsonNode node)
        {
            char quote = random.Pick('"', '\'');
            var members = node is JsonObject map
                ? map.ToList()
                : [.. node.AsArray().Select(item => KeyValuePair.Create("item", item))];
            var attributes = members
                .Where(own => own.Value is JsonValue)
                .OrderBy(_ => random.Next())
                .Select(own => $" {own.Key}={quote}{System.Security.SecurityElement.Escape($"{own.Value}")}{quote}");
            var children = members.Where(own => own.Value is not JsonValue).Select(own => Element(own.Key, own.Value));
            string between = random.Pick("", "\n", "<!-- note -->");
            return $"<{tag}{string.Concat(attributes)}>{string.Join(between, children)}</{tag}>";
        }
        string Cell(JsonNode value) =>
            $"{value}".Contains(',') || random.Next(2) == 0 ? $"\"{$"{value}".Replace("\"", "\"\"")}\"" : $"{value}";
        string[] columns = format == "csv" ? [.. Shuffled(tree[0]).Select(own => own.Key)] : [];
        return format switch
        {
            "json" => Flow(tree, random.Pick(":", " : "), random.Pick("", "\r\n", "/* note */")),
            "yaml" => Block(tree, ""),
            "toml" => Table(tree, ""),
            "xml" => Element("root", tree),
            _ => string.Join(
                '\n',
                tree.AsArray()
                    .Select(row => string.Join(',', columns.Select(own => Cell(row[own]))))
                    .Prepend(string.Join(',', columns))
            ),
        };
    }
}

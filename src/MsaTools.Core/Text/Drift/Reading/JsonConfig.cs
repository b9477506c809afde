using System.Text;
using System.Text.Json;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Reads JSON, with the comments and trailing commas that settings files have.</summary>
internal static class JsonConfig
{
    public static ConfigNode Read(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(
            bytes,
            new JsonReaderOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = ConfigNode.MostDepth,
            }
        );
        var top = new ConfigNode(NodeKind.Map);
        var open = new Stack<ConfigNode>([top]);
        (string Name, int Line)? key = null;
        int line = 1;
        try
        {
            for (int counted = 0; reader.Read(); counted = (int)reader.TokenStartIndex)
            {
                line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
                if (reader.TokenType == JsonTokenType.PropertyName)
                {
                    key = (reader.GetString()!, line);
                }
                else if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                {
                    open.Pop();
                }
                else
                {
                    var node = open.Peek().Add(Node(ref reader, key?.Line ?? line), key?.Name);
                    key = null;
                    if (node.IsContainer)
                    {
                        open.Push(node);
                    }
                }
            }
        }
        catch (JsonException error)
        {
            throw new MalformedException(
                error.Message.Split([" LineNumber:", " Expected the input to start"], StringSplitOptions.None)[0],
                (int)(error.LineNumber ?? 0) + 1
            );
        }
        catch (InvalidOperationException error)
        {
            // Half of a surrogate pair is found only when its string is decoded.
            throw new MalformedException(error.Message, line);
        }
        return top.Children is [var root] ? root : throw new MalformedException("It holds no value.", line);
    }

    private static ConfigNode Node(ref Utf8JsonReader reader, int line) =>
        reader.TokenType switch
        {
            JsonTokenType.StartObject => new(NodeKind.Map, "", line),
            JsonTokenType.StartArray => new(NodeKind.List, "", line),
            JsonTokenType.String => new(NodeKind.Text, reader.GetString()!, line),
            JsonTokenType.Number => Scalars.Number(Encoding.UTF8.GetString(reader.ValueSpan), line),
            JsonTokenType.Null => new(NodeKind.Null, "null", line),
            var truth => new(NodeKind.Boolean, truth == JsonTokenType.True ? "true" : "false", line),
        };
}

using System.Text;
using System.Text.Json;

namespace MsaTools.Text.Drift;

/// <summary>Reads JSON as the statements that YAML would have for it, so that its layout does not count.</summary>
internal static class JsonSettings
{
    /// <param name="text">With line feeds for its line ends.</param>
    /// <param name="root">It gets the statements, unless the text is not JSON.</param>
    /// <param name="make">Makes a node of a statement and its line's number.</param>
    public static bool TryRead(string text, ConfigNode root, Func<string, int, ConfigNode> make)
    {
        if (text.AsSpan().TrimStart() is not ['{' or '[', ..])
        {
            return false;
        }
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        try
        {
            for (var check = Reader(bytes); check.Read(); ) { }
        }
        catch (JsonException)
        {
            return false;
        }
        var open = new Stack<ConfigNode>();
        string? key = null;
        int line = 1;
        int counted = 0;
        for (var reader = Reader(bytes); reader.Read(); )
        {
            line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
            counted = (int)reader.TokenStartIndex;
            string value = Encoding.UTF8.GetString(reader.ValueSpan);
            value = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? $"\"{value}\"" : value;
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                key = value;
                continue;
            }
            bool opens = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
            if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
            {
                open.Pop();
            }
            else if (open.Count == 0)
            {
                open.Push(root);
            }
            else
            {
                string start = key is null ? "-" : $"{key}:";
                var node = make(opens ? start : $"{start} {value}", line);
                open.Peek().Add(node);
                if (opens)
                {
                    open.Push(node);
                }
            }
            key = null;
        }
        return true;
    }

    private static Utf8JsonReader Reader(byte[] bytes) =>
        new(bytes, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
}

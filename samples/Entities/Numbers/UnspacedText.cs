namespace Entities.Numbers;

/// <summary>
/// Chinese and Japanese have no spaces to show that 四 in 四川, or the particle に, is no number. This goes by the
/// characters around it.
/// </summary>
internal static class UnspacedText
{
    /// <summary>Fewer hiragana than this are far more often grammar than a number.</summary>
    private const int FewestHiragana = 5;

    /// <summary>The figures of cheques, each of which is also a common word.</summary>
    private const string Financial = "壹贰貳叁參参肆伍陆陸柒捌玖拾";

    /// <summary>What is counted or measured, and so follows a number.</summary>
    private const string Counters =
        "个個只隻位名人次回遍番度年月日天号號时時点點分秒周週岁歲歳元圆円块塊角毛斤吨噸克米里尺寸升台辆輛架艘条條张張本册冊"
        + "件份杯瓶碗盒箱包袋双雙对對套种種类類层層楼樓间間家所座棵朵头頭匹枚片根支把篇首句页頁章节節倍级級期届屆场場集部门門階軒泊割";

    /// <summary>Words after which a number may stand by itself.</summary>
    private const string Linking = "是和或与與到至为為加减減乘除于於而却卻这這";

    public static bool IsPartOfWord(string text, int start, int end)
    {
        var found = text.AsSpan(start, end - start);
        if (!found.ContainsAnyExceptInRange('ぁ', 'ゖ'))
        {
            return found.Length < FewestHiragana;
        }

        if (found.Length > 1 || !IsHan(found[0]))
        {
            return false;
        }

        char before = start > 0 ? text[start - 1] : ' ';
        char after = end < text.Length ? text[end] : ' ';
        bool standsAlone = (!IsHan(before) || Linking.Contains(before)) && (!IsHan(after) || Linking.Contains(after));
        return !standsAlone && (Financial.Contains(found[0]) || !Counters.Contains(after));
    }

    private static bool IsHan(char character) => character is >= '㐀' and <= '鿿';
}

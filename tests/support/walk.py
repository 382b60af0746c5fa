"""A model solution to the assignment on the teachers' page: python3 walk.py 64"""
import sys


def add(stack, size, count):
    """Changes a count. At most two sizes are larger, so this recurses at most twice."""
    if stack and stack[-1][0] > size:
        larger = stack.pop()
        add(stack, size, count)
        stack.append(larger)
        return
    if stack and stack[-1][0] == size:
        count += stack.pop()[1]
    if count:
        stack.append((size, count))


def step(stack, is_tick):
    """Makes a move, and says whether it could."""
    size, count = stack[-1]
    splits = count == 1 if is_tick else count % 2 == 0
    if not is_tick and not splits:
        if len(stack) == 1:
            return False
        size, count = stack[-2]
        splits = count == 1
    if splits and size == 1:
        return False
    add(stack, size, -1 if splits else -2)
    add(stack, size // 2 if splits else size * 2, 2 if splits else 1)
    return True


n = int(sys.argv[1])
stack, rank = [(1, n)] if n else [], 1
while True:
    print(rank, *(f"{size}^{count}" for size, count in reversed(stack)))
    if not stack or not step(stack, rank % 2 == 1):
        break
    rank += 1

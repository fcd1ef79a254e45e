// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Calls} from "./Calls.sol";
import {Unauthorized} from "./CouncilTypes.sol";

/// @notice Says whose each Bitcoin address is. Only the registry that made it writes to it.
/// @dev Every proof asks it, and Creditcoin charges for all the code of a contract that is called. So it has no rules.
contract AddressBook {
    struct Binding {
        address borrower; // the last to be bound to it
        bool active; // false once that borrower has left it
        uint48 boundAt; // the number of that registration
        uint32 moves;
    }

    address private immutable registry = msg.sender;
    mapping(bytes32 id => Binding) private bindings;

    function write(bytes32 id, Binding calldata binding) external {
        if (msg.sender != registry) revert Unauthorized(msg.sender);
        bindings[id] = binding;
    }

    function read(bytes32 id) external view returns (Binding memory) {
        return bindings[id];
    }

    /// @notice Returns the borrower who is bound to the address with a `Bitcoin.addressId`, or zero.
    function borrowerOf(bytes32 id) external view returns (address) {
        Binding storage binding = bindings[id];
        return binding.active ? binding.borrower : address(0);
    }
}

/// @notice A book's `borrowerOf`, or zero if there is no book.
function holderIn(AddressBook book, bytes32 id) view returns (address) {
    if (address(book) == address(0)) return address(0);
    return address(uint160(uint256(Calls.word(address(book), book.borrowerOf.selector, id))));
}
